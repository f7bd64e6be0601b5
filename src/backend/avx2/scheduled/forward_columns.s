/* Written by scripts/assemble. Do not edit. */
vpxor ymm0, ymm14, [{from3} + 0]
vpxor ymm1, ymm14, [{from3} + 32]
vpmaddwd ymm2, ymm0, [{twiddles} + 32]
vpmaddwd ymm3, ymm1, [{twiddles} + 32]
vpxor ymm4, ymm14, [{from3} + 64]
vpxor ymm5, ymm14, [{from3} + 96]
vpmaddwd ymm6, ymm4, [{twiddles} + 32]
vpmaddwd ymm7, ymm0, [{twiddles} + 0]
vpaddd ymm8, ymm2, ymm14
vpaddd ymm9, ymm3, ymm14
vpmaddwd ymm10, ymm5, [{twiddles} + 32]
vmovdqu ymm11, [{from1} + 0]
vpxor ymm12, ymm8, ymm14
vpxor ymm0, ymm9, ymm14
vpmaddwd ymm2, ymm1, [{twiddles} + 0]
vpxor ymm3, ymm14, [{from2} + 0]
vpmaddwd ymm8, ymm12, ymm15
vpaddd ymm9, ymm6, ymm14
vpmaddwd ymm1, ymm0, ymm15
vpsignd ymm12, ymm13, ymm11
vmovdqu ymm6, [{from1} + 32]
vmovdqu ymm0, [{from1} + 64]
vpxor ymm9, ymm9, ymm14
vpaddd ymm10, ymm10, ymm14
vpsubd ymm11, ymm11, ymm12
vpmaddwd ymm12, ymm3, [{twiddles} + 32]
vpmaddwd ymm4, ymm4, [{twiddles} + 0]
vpmaddwd ymm9, ymm9, ymm15
vpxor ymm10, ymm10, ymm14
vpaddd ymm8, ymm8, ymm7
vpaddd ymm7, ymm1, ymm2
vpxor ymm1, ymm14, [{from2} + 32]
vpmaddwd ymm2, ymm5, [{twiddles} + 0]
vpaddd ymm5, ymm11, ymm8
vpsubd ymm11, ymm11, ymm8
vpmaddwd ymm8, ymm10, ymm15
vpaddd ymm10, ymm12, ymm14
vmovdqu ymm12, [{from0} + 0]
vpxor ymm5, ymm14, ymm5
vpxor ymm11, ymm14, ymm11
vpaddd ymm9, ymm9, ymm4
vpsignd ymm4, ymm13, ymm6
vpsubd ymm6, ymm6, ymm4
vpmaddwd ymm4, ymm1, [{twiddles} + 32]
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm3, ymm3, [{twiddles} + 0]
vpmaddwd ymm10, ymm10, ymm15
vpaddd ymm8, ymm8, ymm2
vpxor ymm2, ymm14, [{from2} + 64]
vpmaddwd ymm1, ymm1, [{twiddles} + 0]
vpaddd ymm4, ymm4, ymm14
vpxor ymm4, ymm4, ymm14
vpaddd ymm10, ymm10, ymm3
vpmaddwd ymm3, ymm5, [{twiddles} + 96]
vpmaddwd ymm5, ymm5, [{twiddles} + 64]
vpmaddwd ymm4, ymm4, ymm15
vpaddd ymm3, ymm3, ymm14
vpxor ymm3, ymm3, ymm14
vpaddd ymm4, ymm4, ymm1
vpsignd ymm1, ymm13, ymm0
vpsubd ymm0, ymm0, ymm1
vpaddd ymm1, ymm6, ymm7
vpsubd ymm6, ymm6, ymm7
vpmaddwd ymm7, ymm2, [{twiddles} + 32]
vpxor ymm1, ymm14, ymm1
vpxor ymm6, ymm14, ymm6
vpmaddwd ymm3, ymm3, ymm15
vpmaddwd ymm2, ymm2, [{twiddles} + 0]
vpaddd ymm7, ymm7, ymm14
vpxor ymm7, ymm7, ymm14
vpaddd ymm3, ymm3, ymm5
vpmaddwd ymm5, ymm11, [{twiddles} + 160]
vpmaddwd ymm11, ymm11, [{twiddles} + 128]
vpmaddwd ymm7, ymm7, ymm15
vpaddd ymm5, ymm5, ymm14
vpxor ymm5, ymm5, ymm14
vpaddd ymm7, ymm7, ymm2
vmovdqu ymm2, [{from1} + 96]
vpmaddwd ymm5, ymm5, ymm15
vpaddd ymm5, ymm5, ymm11
vpsignd ymm11, ymm13, ymm12
vpsubd ymm12, ymm12, ymm11
vpaddd ymm11, ymm12, ymm10
vpsubd ymm12, ymm12, ymm10
vpsignd ymm10, ymm13, ymm11
vpsubd ymm11, ymm11, ymm10
vpsignd ymm10, ymm13, ymm12
vpsubd ymm12, ymm12, ymm10
vpaddd ymm10, ymm11, ymm3
vpsubd ymm11, ymm11, ymm3
vpaddd ymm3, ymm12, ymm5
vpsubd ymm12, ymm12, ymm5
vpxor ymm5, ymm14, [{from2} + 96]
vmovdqu [{to0} + 0], ymm10
vpsignd ymm10, ymm13, ymm2
vpsubd ymm2, ymm2, ymm10
vpaddd ymm10, ymm0, ymm9
vpsubd ymm0, ymm0, ymm9
vpmaddwd ymm9, ymm1, [{twiddles} + 96]
vmovdqu [{to1} + 0], ymm11
vmovdqu ymm11, [{from0} + 32]
vpxor ymm10, ymm14, ymm10
vpxor ymm0, ymm14, ymm0
vpmaddwd ymm1, ymm1, [{twiddles} + 64]
vmovdqu [{to2} + 0], ymm3
vpmaddwd ymm3, ymm5, [{twiddles} + 32]
vpmaddwd ymm5, ymm5, [{twiddles} + 0]
vmovdqu [{to3} + 0], ymm12
vpmaddwd ymm12, ymm6, [{twiddles} + 160]
vpaddd ymm9, ymm9, ymm14
vpmaddwd ymm6, ymm6, [{twiddles} + 128]
vpaddd ymm3, ymm3, ymm14
vpxor ymm9, ymm9, ymm14
vpaddd ymm12, ymm12, ymm14
vpxor ymm3, ymm3, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpxor ymm12, ymm12, ymm14
vpmaddwd ymm3, ymm3, ymm15
vpmaddwd ymm12, ymm12, ymm15
vpaddd ymm9, ymm9, ymm1
vpaddd ymm1, ymm2, ymm8
vpsubd ymm2, ymm2, ymm8
vpmaddwd ymm8, ymm10, [{twiddles} + 96]
vpxor ymm1, ymm14, ymm1
vpxor ymm2, ymm14, ymm2
vpmaddwd ymm10, ymm10, [{twiddles} + 64]
vpaddd ymm3, ymm3, ymm5
vmovdqu ymm5, [{from0} + 64]
vpaddd ymm12, ymm12, ymm6
vpsignd ymm6, ymm13, ymm11
vpaddd ymm8, ymm8, ymm14
vpsubd ymm11, ymm11, ymm6
vpxor ymm6, ymm8, ymm14
vpaddd ymm8, ymm11, ymm4
vpsubd ymm11, ymm11, ymm4
vpmaddwd ymm4, ymm6, ymm15
vpsignd ymm6, ymm13, ymm8
vpsubd ymm8, ymm8, ymm6
vpsignd ymm6, ymm13, ymm11
vpsubd ymm11, ymm11, ymm6
vpaddd ymm6, ymm8, ymm9
vpsubd ymm8, ymm8, ymm9
vpaddd ymm9, ymm11, ymm12
vpsubd ymm11, ymm11, ymm12
vpmaddwd ymm12, ymm0, [{twiddles} + 160]
vpmaddwd ymm0, ymm0, [{twiddles} + 128]
vmovdqu [{to0} + 32], ymm6
vpmaddwd ymm6, ymm1, [{twiddles} + 96]
vpmaddwd ymm1, ymm1, [{twiddles} + 64]
vpaddd ymm4, ymm4, ymm10
vpsignd ymm10, ymm13, ymm5
vmovdqu [{to1} + 32], ymm8
vpmaddwd ymm8, ymm2, [{twiddles} + 160]
vpsubd ymm5, ymm5, ymm10
vmovdqu ymm10, [{from0} + 96]
vmovdqu [{to2} + 32], ymm9
vpaddd ymm9, ymm12, ymm14
vpsignd ymm12, ymm13, ymm10
vpmaddwd ymm2, ymm2, [{twiddles} + 128]
vmovdqu [{to3} + 32], ymm11
vpaddd ymm11, ymm5, ymm7
vpxor ymm9, ymm9, ymm14
vpaddd ymm6, ymm6, ymm14
vpsubd ymm5, ymm5, ymm7
vpsubd ymm7, ymm10, ymm12
vpaddd ymm10, ymm8, ymm14
vpmaddwd ymm12, ymm9, ymm15
vpxor ymm8, ymm6, ymm14
vpsignd ymm9, ymm13, ymm11
vpxor ymm6, ymm10, ymm14
vpmaddwd ymm10, ymm8, ymm15
vpsignd ymm8, ymm13, ymm5
vpsubd ymm11, ymm11, ymm9
vpmaddwd ymm9, ymm6, ymm15
vpaddd ymm6, ymm7, ymm3
vpsubd ymm7, ymm7, ymm3
vpsubd ymm3, ymm5, ymm8
vpaddd ymm5, ymm12, ymm0
vpsignd ymm8, ymm13, ymm6
vpsignd ymm12, ymm13, ymm7
vpaddd ymm0, ymm11, ymm4
vpsubd ymm11, ymm11, ymm4
vpaddd ymm4, ymm3, ymm5
vpsubd ymm3, ymm3, ymm5
vpaddd ymm5, ymm10, ymm1
vmovdqu [{to0} + 64], ymm0
vpaddd ymm10, ymm9, ymm2
vpsubd ymm1, ymm6, ymm8
vpsubd ymm0, ymm7, ymm12
vmovdqu [{to1} + 64], ymm11
vmovdqu [{to2} + 64], ymm4
vpaddd ymm9, ymm1, ymm5
vpsubd ymm2, ymm1, ymm5
vpaddd ymm6, ymm0, ymm10
vpsubd ymm8, ymm0, ymm10
vmovdqu [{to3} + 64], ymm3
vmovdqu [{to0} + 96], ymm9
vmovdqu [{to1} + 96], ymm2
vmovdqu [{to2} + 96], ymm6
vmovdqu [{to3} + 96], ymm8
