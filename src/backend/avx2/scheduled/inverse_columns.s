/* Written by scripts/assemble. Do not edit. */
vmovdqu ymm0, [{from0} + 0]
vmovdqu ymm1, [{from1} + 0]
vpsubd ymm2, ymm1, ymm0
vmovdqu ymm3, [{from2} + 0]
vmovdqu ymm4, [{from3} + 0]
vpaddd ymm5, ymm0, ymm1
vpaddd ymm6, ymm2, ymm14
vpsubd ymm7, ymm4, ymm3
vmovdqu ymm8, [{from0} + 32]
vmovdqu ymm9, [{from1} + 32]
vpsignd ymm10, ymm13, ymm5
vpaddd ymm11, ymm3, ymm4
vpxor ymm12, ymm14, ymm6
vpaddd ymm0, ymm7, ymm14
vpsubd ymm1, ymm9, ymm8
vmovdqu ymm2, [{from2} + 32]
vmovdqu ymm3, [{from3} + 32]
vpsubd ymm4, ymm5, ymm10
vpmaddwd ymm6, ymm12, [{twiddles} + 96]
vpxor ymm7, ymm14, ymm0
vpmaddwd ymm5, ymm12, [{twiddles} + 64]
vpaddd ymm10, ymm1, ymm14
vpmaddwd ymm0, ymm7, [{twiddles} + 160]
vpsubd ymm12, ymm3, ymm2
vpxor ymm1, ymm14, ymm10
vpmaddwd ymm10, ymm7, [{twiddles} + 128]
vpaddd ymm7, ymm12, ymm14
vpmaddwd ymm12, ymm1, [{twiddles} + 96]
vpmaddwd ymm1, ymm1, [{twiddles} + 64]
vpaddd ymm8, ymm8, ymm9
vpaddd ymm9, ymm6, ymm14
vpxor ymm6, ymm14, ymm7
vpsignd ymm7, ymm13, ymm11
vpaddd ymm2, ymm2, ymm3
vmovdqu ymm3, [{from0} + 64]
vpxor ymm9, ymm9, ymm14
vpaddd ymm0, ymm0, ymm14
vpsubd ymm11, ymm11, ymm7
vpmaddwd ymm7, ymm6, [{twiddles} + 160]
vpmaddwd ymm9, ymm9, ymm15
vpxor ymm0, ymm0, ymm14
vpaddd ymm12, ymm12, ymm14
vpmaddwd ymm6, ymm6, [{twiddles} + 128]
vpmaddwd ymm0, ymm0, ymm15
vpxor ymm12, ymm12, ymm14
vpaddd ymm7, ymm7, ymm14
vpmaddwd ymm12, ymm12, ymm15
vpaddd ymm9, ymm9, ymm5
vpsubd ymm5, ymm11, ymm4
vpxor ymm7, ymm7, ymm14
vpaddd ymm4, ymm4, ymm11
vpaddd ymm11, ymm0, ymm10
vpaddd ymm0, ymm5, ymm14
vpmaddwd ymm10, ymm7, ymm15
vpsignd ymm5, ymm13, ymm4
vpxor ymm7, ymm14, ymm0
vpaddd ymm0, ymm12, ymm1
vmovdqu ymm12, [{from1} + 64]
vpsubd ymm1, ymm4, ymm5
vpsubd ymm4, ymm11, ymm9
vpaddd ymm5, ymm4, ymm14
vpmaddwd ymm4, ymm7, [{twiddles} + 32]
vpmaddwd ymm7, ymm7, [{twiddles} + 0]
vpaddd ymm9, ymm9, ymm11
vmovdqu [{to0} + 0], ymm1
vpsubd ymm11, ymm12, ymm3
vmovdqu ymm1, [{from2} + 64]
vpxor ymm5, ymm14, ymm5
vpaddd ymm10, ymm10, ymm6
vmovdqu ymm6, [{from3} + 64]
vpaddd ymm3, ymm3, ymm12
vpaddd ymm12, ymm11, ymm14
vpsubd ymm11, ymm6, ymm1
vpaddd ymm1, ymm1, ymm6
vpsignd ymm6, ymm13, ymm8
vpxor ymm12, ymm14, ymm12
vpaddd ymm11, ymm11, ymm14
vpsubd ymm8, ymm8, ymm6
vpmaddwd ymm6, ymm5, [{twiddles} + 32]
vpxor ymm11, ymm14, ymm11
vpaddd ymm4, ymm4, ymm14
vpmaddwd ymm5, ymm5, [{twiddles} + 0]
vpxor ymm4, ymm4, ymm14
vpaddd ymm6, ymm6, ymm14
vpmaddwd ymm4, ymm4, ymm15
vpxor ymm6, ymm6, ymm14
vpmaddwd ymm6, ymm6, ymm15
vpaddd ymm4, ymm4, ymm7
vpmaddwd ymm7, ymm12, [{twiddles} + 96]
vpmaddwd ymm12, ymm12, [{twiddles} + 64]
vmovdqu [{to2} + 0], ymm4
vpsignd ymm4, ymm13, ymm2
vpsubd ymm2, ymm2, ymm4
vpmaddwd ymm4, ymm11, [{twiddles} + 160]
vpmaddwd ymm11, ymm11, [{twiddles} + 128]
vpaddd ymm6, ymm6, ymm5
vpaddd ymm5, ymm7, ymm14
vpsignd ymm7, ymm13, ymm9
vmovdqu [{to3} + 0], ymm6
vmovdqu ymm6, [{from0} + 96]
vpxor ymm5, ymm5, ymm14
vpsubd ymm9, ymm9, ymm7
vpsubd ymm7, ymm2, ymm8
vpaddd ymm8, ymm8, ymm2
vpaddd ymm2, ymm4, ymm14
vpaddd ymm4, ymm7, ymm14
vpmaddwd ymm7, ymm5, ymm15
vpsubd ymm5, ymm10, ymm0
vmovdqu [{to1} + 0], ymm9
vpxor ymm9, ymm2, ymm14
vpxor ymm2, ymm14, ymm4
vpaddd ymm4, ymm5, ymm14
vpaddd ymm5, ymm0, ymm10
vmovdqu ymm0, [{from1} + 96]
vpmaddwd ymm10, ymm9, ymm15
vpmaddwd ymm9, ymm2, [{twiddles} + 32]
vpxor ymm4, ymm14, ymm4
vpaddd ymm7, ymm7, ymm12
vpsubd ymm12, ymm0, ymm6
vpmaddwd ymm2, ymm2, [{twiddles} + 0]
vpaddd ymm6, ymm6, ymm0
vmovdqu ymm0, [{from2} + 96]
vpaddd ymm12, ymm12, ymm14
vpxor ymm12, ymm14, ymm12
vpaddd ymm10, ymm10, ymm11
vmovdqu ymm11, [{from3} + 96]
vpaddd ymm9, ymm9, ymm14
vpxor ymm9, ymm9, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpaddd ymm9, ymm9, ymm2
vpsignd ymm2, ymm13, ymm8
vpsubd ymm8, ymm8, ymm2
vpmaddwd ymm2, ymm4, [{twiddles} + 32]
vpmaddwd ymm4, ymm4, [{twiddles} + 0]
vmovdqu [{to2} + 32], ymm9
vpsubd ymm9, ymm11, ymm0
vpaddd ymm9, ymm9, ymm14
vpaddd ymm0, ymm0, ymm11
vpsignd ymm11, ymm13, ymm3
vmovdqu [{to0} + 32], ymm8
vpmaddwd ymm8, ymm12, [{twiddles} + 96]
vpxor ymm9, ymm14, ymm9
vpsubd ymm3, ymm3, ymm11
vpsignd ymm11, ymm13, ymm1
vpmaddwd ymm12, ymm12, [{twiddles} + 64]
vpsubd ymm1, ymm1, ymm11
vpmaddwd ymm11, ymm9, [{twiddles} + 160]
vpaddd ymm2, ymm2, ymm14
vpmaddwd ymm9, ymm9, [{twiddles} + 128]
vpaddd ymm8, ymm8, ymm14
vpxor ymm2, ymm2, ymm14
vpxor ymm8, ymm8, ymm14
vpmaddwd ymm2, ymm2, ymm15
vpaddd ymm11, ymm11, ymm14
vpmaddwd ymm8, ymm8, ymm15
vpxor ymm11, ymm11, ymm14
vpmaddwd ymm11, ymm11, ymm15
vpaddd ymm2, ymm2, ymm4
vpsignd ymm4, ymm13, ymm5
vpaddd ymm8, ymm8, ymm12
vpsubd ymm12, ymm1, ymm3
vpsubd ymm5, ymm5, ymm4
vpsubd ymm4, ymm10, ymm7
vmovdqu [{to3} + 32], ymm2
vpaddd ymm2, ymm12, ymm14
vpaddd ymm12, ymm4, ymm14
vpsignd ymm4, ymm13, ymm6
vmovdqu [{to1} + 32], ymm5
vpaddd ymm5, ymm3, ymm1
vpxor ymm3, ymm14, ymm2
vpxor ymm1, ymm14, ymm12
vpsubd ymm2, ymm6, ymm4
vpsignd ymm12, ymm13, ymm0
vpmaddwd ymm6, ymm3, [{twiddles} + 32]
vpmaddwd ymm4, ymm1, [{twiddles} + 32]
vpaddd ymm11, ymm11, ymm9
vpsubd ymm9, ymm0, ymm12
vpsubd ymm0, ymm9, ymm2
vpmaddwd ymm12, ymm3, [{twiddles} + 0]
vpsubd ymm3, ymm11, ymm8
vpmaddwd ymm1, ymm1, [{twiddles} + 0]
vpaddd ymm0, ymm0, ymm14
vpaddd ymm3, ymm3, ymm14
vpaddd ymm7, ymm7, ymm10
vpsignd ymm10, ymm13, ymm5
vpaddd ymm6, ymm6, ymm14
vpaddd ymm4, ymm4, ymm14
vpxor ymm0, ymm14, ymm0
vpxor ymm3, ymm14, ymm3
vpxor ymm6, ymm6, ymm14
vpxor ymm4, ymm4, ymm14
vpsubd ymm5, ymm5, ymm10
vpmaddwd ymm10, ymm0, [{twiddles} + 32]
vpmaddwd ymm6, ymm6, ymm15
vpmaddwd ymm4, ymm4, ymm15
vmovdqu [{to0} + 64], ymm5
vpsignd ymm5, ymm13, ymm7
vpaddd ymm2, ymm2, ymm9
vpmaddwd ymm9, ymm3, [{twiddles} + 32]
vpsubd ymm7, ymm7, ymm5
vpmaddwd ymm5, ymm0, [{twiddles} + 0]
vpsignd ymm0, ymm13, ymm2
vpaddd ymm10, ymm10, ymm14
vmovdqu [{to1} + 64], ymm7
vpmaddwd ymm7, ymm3, [{twiddles} + 0]
vpaddd ymm3, ymm8, ymm11
vpsubd ymm8, ymm2, ymm0
vpaddd ymm11, ymm6, ymm12
vpaddd ymm2, ymm4, ymm1
vpxor ymm0, ymm10, ymm14
vpsignd ymm6, ymm13, ymm3
vmovdqu [{to0} + 96], ymm8
vmovdqu [{to2} + 64], ymm11
vpaddd ymm12, ymm9, ymm14
vpmaddwd ymm4, ymm0, ymm15
vpsubd ymm1, ymm3, ymm6
vmovdqu [{to3} + 64], ymm2
vpxor ymm10, ymm12, ymm14
vpmaddwd ymm8, ymm10, ymm15
vmovdqu [{to1} + 96], ymm1
vpaddd ymm11, ymm4, ymm5
vmovdqu [{to2} + 96], ymm11
vpaddd ymm9, ymm8, ymm7
vmovdqu [{to3} + 96], ymm9
