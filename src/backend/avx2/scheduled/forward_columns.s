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
vmovdqu ymm0, [{from0} + 0]
vpxor ymm9, ymm9, ymm14
vpsubd ymm11, ymm11, ymm12
vpmaddwd ymm12, ymm3, [{twiddles} + 32]
vpaddd ymm10, ymm10, ymm14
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
vpxor ymm12, ymm14, ymm5
vpxor ymm5, ymm14, ymm11
vpaddd ymm11, ymm9, ymm4
vpsignd ymm9, ymm13, ymm6
vpsubd ymm4, ymm6, ymm9
vpmaddwd ymm6, ymm1, [{twiddles} + 32]
vpmaddwd ymm9, ymm12, [{twiddles} + 96]
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm3, ymm3, [{twiddles} + 0]
vpmaddwd ymm10, ymm10, ymm15
vpaddd ymm8, ymm8, ymm2
vmovdqu ymm2, [{from1} + 64]
vpmaddwd ymm1, ymm1, [{twiddles} + 0]
vpmaddwd ymm12, ymm12, [{twiddles} + 64]
vpaddd ymm6, ymm6, ymm14
vpaddd ymm9, ymm9, ymm14
vpxor ymm6, ymm6, ymm14
vpxor ymm9, ymm9, ymm14
vpaddd ymm10, ymm10, ymm3
vpmaddwd ymm3, ymm5, [{twiddles} + 160]
vpmaddwd ymm6, ymm6, ymm15
vpmaddwd ymm9, ymm9, ymm15
vpmaddwd ymm5, ymm5, [{twiddles} + 128]
vpaddd ymm3, ymm3, ymm14
vpxor ymm3, ymm3, ymm14
vpaddd ymm6, ymm6, ymm1
vpxor ymm1, ymm14, [{from2} + 64]
vpaddd ymm9, ymm9, ymm12
vpsignd ymm12, ymm13, ymm0
vpmaddwd ymm3, ymm3, ymm15
vpsubd ymm0, ymm0, ymm12
vpaddd ymm12, ymm0, ymm10
vpsubd ymm0, ymm0, ymm10
vpsignd ymm10, ymm13, ymm2
vpsubd ymm2, ymm2, ymm10
vpaddd ymm10, ymm4, ymm7
vpsubd ymm4, ymm4, ymm7
vpmaddwd ymm7, ymm1, [{twiddles} + 32]
vpxor ymm10, ymm14, ymm10
vpxor ymm4, ymm14, ymm4
vpmaddwd ymm1, ymm1, [{twiddles} + 0]
vpaddd ymm3, ymm3, ymm5
vpsignd ymm5, ymm13, ymm12
vpaddd ymm7, ymm7, ymm14
vpsubd ymm12, ymm12, ymm5
vpsignd ymm5, ymm13, ymm0
vpxor ymm7, ymm7, ymm14
vpsubd ymm0, ymm0, ymm5
vpaddd ymm5, ymm12, ymm9
vpsubd ymm12, ymm12, ymm9
vpmaddwd ymm9, ymm7, ymm15
vpaddd ymm7, ymm0, ymm3
vpsubd ymm0, ymm0, ymm3
vmovdqu ymm3, [{from1} + 96]
vmovdqu [{to0} + 0], ymm5
vpxor ymm5, ymm14, [{from2} + 96]
vmovdqu [{to1} + 0], ymm12
vpmaddwd ymm12, ymm10, [{twiddles} + 96]
vpmaddwd ymm10, ymm10, [{twiddles} + 64]
vmovdqu [{to2} + 0], ymm7
vpmaddwd ymm7, ymm4, [{twiddles} + 160]
vpmaddwd ymm4, ymm4, [{twiddles} + 128]
vpaddd ymm9, ymm9, ymm1
vpsignd ymm1, ymm13, ymm3
vmovdqu [{to3} + 0], ymm0
vmovdqu ymm0, [{from0} + 32]
vpsubd ymm3, ymm3, ymm1
vpaddd ymm1, ymm2, ymm11
vpsubd ymm2, ymm2, ymm11
vpmaddwd ymm11, ymm5, [{twiddles} + 32]
vpxor ymm1, ymm14, ymm1
vpxor ymm2, ymm14, ymm2
vpaddd ymm12, ymm12, ymm14
vpaddd ymm7, ymm7, ymm14
vpxor ymm12, ymm12, ymm14
vpxor ymm7, ymm7, ymm14
vpmaddwd ymm5, ymm5, [{twiddles} + 0]
vpaddd ymm11, ymm11, ymm14
vpmaddwd ymm12, ymm12, ymm15
vpmaddwd ymm7, ymm7, ymm15
vpxor ymm11, ymm11, ymm14
vpmaddwd ymm11, ymm11, ymm15
vpaddd ymm12, ymm12, ymm10
vpsignd ymm10, ymm13, ymm0
vpaddd ymm7, ymm7, ymm4
vpsubd ymm4, ymm0, ymm10
vpaddd ymm0, ymm4, ymm6
vpsubd ymm10, ymm4, ymm6
vpaddd ymm4, ymm3, ymm8
vpsubd ymm6, ymm3, ymm8
vmovdqu ymm3, [{from0} + 64]
vpxor ymm8, ymm14, ymm4
vpxor ymm4, ymm14, ymm6
vpsignd ymm6, ymm13, ymm0
vpaddd ymm11, ymm11, ymm5
vmovdqu ymm5, [{from0} + 96]
vpsubd ymm0, ymm0, ymm6
vpsignd ymm6, ymm13, ymm10
vpsubd ymm10, ymm10, ymm6
vpaddd ymm6, ymm0, ymm12
vpsubd ymm0, ymm0, ymm12
vpaddd ymm12, ymm10, ymm7
vpsubd ymm10, ymm10, ymm7
vpmaddwd ymm7, ymm1, [{twiddles} + 96]
vpmaddwd ymm1, ymm1, [{twiddles} + 64]
vmovdqu [{to0} + 32], ymm6
vpmaddwd ymm6, ymm2, [{twiddles} + 160]
vpmaddwd ymm2, ymm2, [{twiddles} + 128]
vmovdqu [{to1} + 32], ymm0
vpsignd ymm0, ymm13, ymm3
vpsubd ymm3, ymm3, ymm0
vpmaddwd ymm0, ymm8, [{twiddles} + 96]
vpmaddwd ymm8, ymm8, [{twiddles} + 64]
vmovdqu [{to2} + 32], ymm12
vpsignd ymm12, ymm13, ymm5
vpaddd ymm7, ymm7, ymm14
vpsubd ymm5, ymm5, ymm12
vpmaddwd ymm12, ymm4, [{twiddles} + 160]
vpmaddwd ymm4, ymm4, [{twiddles} + 128]
vmovdqu [{to3} + 32], ymm10
vpaddd ymm10, ymm6, ymm14
vpxor ymm6, ymm7, ymm14
vpaddd ymm7, ymm3, ymm9
vpsubd ymm3, ymm3, ymm9
vpxor ymm9, ymm10, ymm14
vpaddd ymm10, ymm0, ymm14
vpmaddwd ymm0, ymm6, ymm15
vpsignd ymm6, ymm13, ymm7
vpaddd ymm12, ymm12, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpxor ymm10, ymm10, ymm14
vpsubd ymm7, ymm7, ymm6
vpxor ymm6, ymm12, ymm14
vpmaddwd ymm12, ymm10, ymm15
vpsignd ymm10, ymm13, ymm3
vpmaddwd ymm6, ymm6, ymm15
vpaddd ymm0, ymm0, ymm1
vpaddd ymm1, ymm5, ymm11
vpsubd ymm5, ymm5, ymm11
vpaddd ymm11, ymm9, ymm2
vpsubd ymm9, ymm3, ymm10
vpsignd ymm2, ymm13, ymm1
vpsignd ymm3, ymm13, ymm5
vpaddd ymm10, ymm7, ymm0
vpsubd ymm7, ymm7, ymm0
vpaddd ymm0, ymm9, ymm11
vpsubd ymm9, ymm9, ymm11
vpaddd ymm11, ymm12, ymm8
vpaddd ymm12, ymm6, ymm4
vpsubd ymm8, ymm1, ymm2
vpsubd ymm6, ymm5, ymm3
vmovdqu [{to0} + 64], ymm10
vmovdqu [{to1} + 64], ymm7
vpaddd ymm4, ymm8, ymm11
vpsubd ymm1, ymm8, ymm11
vpaddd ymm2, ymm6, ymm12
vpsubd ymm5, ymm6, ymm12
vmovdqu [{to2} + 64], ymm0
vmovdqu [{to3} + 64], ymm9
vmovdqu [{to0} + 96], ymm4
vmovdqu [{to1} + 96], ymm1
vmovdqu [{to2} + 96], ymm2
vmovdqu [{to3} + 96], ymm5
