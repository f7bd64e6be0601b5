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
vpaddd ymm10, ymm3, ymm4
vpsignd ymm11, ymm13, ymm5
vpxor ymm12, ymm14, ymm6
vpaddd ymm0, ymm7, ymm14
vpsubd ymm1, ymm9, ymm8
vmovdqu ymm2, [{from2} + 32]
vmovdqu ymm3, [{from3} + 32]
vpsignd ymm4, ymm13, ymm10
vpmaddwd ymm6, ymm12, [{twiddles} + 96]
vpxor ymm7, ymm14, ymm0
vpmaddwd ymm0, ymm12, [{twiddles} + 64]
vpaddd ymm12, ymm1, ymm14
vpmaddwd ymm1, ymm7, [{twiddles} + 160]
vpmaddwd ymm7, ymm7, [{twiddles} + 128]
vpxor ymm12, ymm14, ymm12
vpsubd ymm5, ymm5, ymm11
vpsubd ymm11, ymm3, ymm2
vpsubd ymm10, ymm10, ymm4
vpmaddwd ymm4, ymm12, [{twiddles} + 96]
vpmaddwd ymm12, ymm12, [{twiddles} + 64]
vpaddd ymm6, ymm6, ymm14
vpaddd ymm11, ymm11, ymm14
vpaddd ymm8, ymm8, ymm9
vpsubd ymm9, ymm10, ymm5
vpxor ymm6, ymm6, ymm14
vpaddd ymm1, ymm1, ymm14
vpxor ymm11, ymm14, ymm11
vpaddd ymm9, ymm9, ymm14
vpmaddwd ymm6, ymm6, ymm15
vpxor ymm1, ymm1, ymm14
vpaddd ymm4, ymm4, ymm14
vpxor ymm9, ymm14, ymm9
vpmaddwd ymm1, ymm1, ymm15
vpxor ymm4, ymm4, ymm14
vpaddd ymm2, ymm2, ymm3
vpmaddwd ymm3, ymm11, [{twiddles} + 160]
vpmaddwd ymm4, ymm4, ymm15
vpmaddwd ymm11, ymm11, [{twiddles} + 128]
vpaddd ymm5, ymm5, ymm10
vmovdqu ymm10, [{from0} + 64]
vpaddd ymm6, ymm6, ymm0
vpmaddwd ymm0, ymm9, [{twiddles} + 32]
vpmaddwd ymm9, ymm9, [{twiddles} + 0]
vpaddd ymm1, ymm1, ymm7
vpaddd ymm7, ymm3, ymm14
vpsubd ymm3, ymm1, ymm6
vpxor ymm7, ymm7, ymm14
vpaddd ymm4, ymm4, ymm12
vmovdqu ymm12, [{from1} + 64]
vpaddd ymm6, ymm6, ymm1
vmovdqu ymm1, [{from2} + 64]
vpaddd ymm3, ymm3, ymm14
vpmaddwd ymm7, ymm7, ymm15
vpaddd ymm0, ymm0, ymm14
vpxor ymm3, ymm14, ymm3
vpxor ymm0, ymm0, ymm14
vpmaddwd ymm0, ymm0, ymm15
vpaddd ymm7, ymm7, ymm11
vpsubd ymm11, ymm12, ymm10
vpaddd ymm10, ymm10, ymm12
vpmaddwd ymm12, ymm3, [{twiddles} + 32]
vpaddd ymm11, ymm11, ymm14
vpmaddwd ymm3, ymm3, [{twiddles} + 0]
vpxor ymm11, ymm14, ymm11
vpaddd ymm0, ymm0, ymm9
vmovdqu ymm9, [{from3} + 64]
vpaddd ymm12, ymm12, ymm14
vmovdqu [{to2} + 0], ymm0
vpsubd ymm0, ymm9, ymm1
vpaddd ymm1, ymm1, ymm9
vpsignd ymm9, ymm13, ymm8
vpaddd ymm0, ymm0, ymm14
vpsubd ymm8, ymm8, ymm9
vpsignd ymm9, ymm13, ymm2
vpxor ymm12, ymm12, ymm14
vpsubd ymm2, ymm2, ymm9
vpmaddwd ymm9, ymm11, [{twiddles} + 96]
vpxor ymm0, ymm14, ymm0
vpmaddwd ymm12, ymm12, ymm15
vpmaddwd ymm11, ymm11, [{twiddles} + 64]
vpaddd ymm9, ymm9, ymm14
vpaddd ymm12, ymm12, ymm3
vpsignd ymm3, ymm13, ymm5
vpxor ymm9, ymm9, ymm14
vpsubd ymm5, ymm5, ymm3
vpsignd ymm3, ymm13, ymm6
vmovdqu [{to3} + 0], ymm12
vpsubd ymm12, ymm2, ymm8
vpaddd ymm12, ymm12, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpsubd ymm6, ymm6, ymm3
vpmaddwd ymm3, ymm0, [{twiddles} + 160]
vmovdqu [{to0} + 0], ymm5
vmovdqu ymm5, [{from0} + 96]
vpxor ymm12, ymm14, ymm12
vpmaddwd ymm0, ymm0, [{twiddles} + 128]
vmovdqu [{to1} + 0], ymm6
vpaddd ymm6, ymm8, ymm2
vpsubd ymm8, ymm7, ymm4
vpaddd ymm2, ymm8, ymm14
vpmaddwd ymm8, ymm12, [{twiddles} + 32]
vpmaddwd ymm12, ymm12, [{twiddles} + 0]
vpaddd ymm4, ymm4, ymm7
vpaddd ymm7, ymm3, ymm14
vmovdqu ymm3, [{from1} + 96]
vpxor ymm2, ymm14, ymm2
vpaddd ymm9, ymm9, ymm11
vmovdqu ymm11, [{from2} + 96]
vpxor ymm7, ymm7, ymm14
vpmaddwd ymm7, ymm7, ymm15
vpaddd ymm8, ymm8, ymm14
vpxor ymm8, ymm8, ymm14
vpmaddwd ymm8, ymm8, ymm15
vpaddd ymm7, ymm7, ymm0
vpsubd ymm0, ymm3, ymm5
vpaddd ymm5, ymm5, ymm3
vpmaddwd ymm3, ymm2, [{twiddles} + 32]
vpaddd ymm0, ymm0, ymm14
vpmaddwd ymm2, ymm2, [{twiddles} + 0]
vpxor ymm0, ymm14, ymm0
vpaddd ymm8, ymm8, ymm12
vmovdqu ymm12, [{from3} + 96]
vpaddd ymm3, ymm3, ymm14
vmovdqu [{to2} + 32], ymm8
vpsubd ymm8, ymm12, ymm11
vpaddd ymm11, ymm11, ymm12
vpsignd ymm12, ymm13, ymm10
vpaddd ymm8, ymm8, ymm14
vpsubd ymm10, ymm10, ymm12
vpsignd ymm12, ymm13, ymm1
vpxor ymm3, ymm3, ymm14
vpsubd ymm1, ymm1, ymm12
vpmaddwd ymm12, ymm0, [{twiddles} + 96]
vpxor ymm8, ymm14, ymm8
vpmaddwd ymm3, ymm3, ymm15
vpmaddwd ymm0, ymm0, [{twiddles} + 64]
vpaddd ymm12, ymm12, ymm14
vpaddd ymm3, ymm3, ymm2
vpsignd ymm2, ymm13, ymm6
vpxor ymm12, ymm12, ymm14
vpsubd ymm6, ymm6, ymm2
vpsignd ymm2, ymm13, ymm4
vmovdqu [{to3} + 32], ymm3
vpsubd ymm3, ymm1, ymm10
vpaddd ymm3, ymm3, ymm14
vpmaddwd ymm12, ymm12, ymm15
vpsubd ymm4, ymm4, ymm2
vpmaddwd ymm2, ymm8, [{twiddles} + 160]
vmovdqu [{to0} + 32], ymm6
vpsubd ymm6, ymm7, ymm9
vpxor ymm3, ymm14, ymm3
vpmaddwd ymm8, ymm8, [{twiddles} + 128]
vmovdqu [{to1} + 32], ymm4
vpaddd ymm4, ymm10, ymm1
vpaddd ymm10, ymm6, ymm14
vpmaddwd ymm1, ymm3, [{twiddles} + 32]
vpsignd ymm6, ymm13, ymm5
vpmaddwd ymm3, ymm3, [{twiddles} + 0]
vpaddd ymm2, ymm2, ymm14
vpxor ymm10, ymm14, ymm10
vpaddd ymm12, ymm12, ymm0
vpsignd ymm0, ymm13, ymm11
vpxor ymm2, ymm2, ymm14
vpsubd ymm5, ymm5, ymm6
vpmaddwd ymm6, ymm10, [{twiddles} + 32]
vpsubd ymm11, ymm11, ymm0
vpmaddwd ymm0, ymm2, ymm15
vpaddd ymm2, ymm1, ymm14
vpmaddwd ymm1, ymm10, [{twiddles} + 0]
vpsubd ymm10, ymm11, ymm5
vpxor ymm2, ymm2, ymm14
vpaddd ymm10, ymm10, ymm14
vpaddd ymm9, ymm9, ymm7
vpsignd ymm7, ymm13, ymm4
vpaddd ymm6, ymm6, ymm14
vpmaddwd ymm2, ymm2, ymm15
vpxor ymm10, ymm14, ymm10
vpsubd ymm4, ymm4, ymm7
vpaddd ymm7, ymm0, ymm8
vpxor ymm0, ymm6, ymm14
vpsignd ymm8, ymm13, ymm9
vpmaddwd ymm6, ymm10, [{twiddles} + 32]
vmovdqu [{to0} + 64], ymm4
vpmaddwd ymm4, ymm0, ymm15
vpsubd ymm0, ymm7, ymm12
vpsubd ymm9, ymm9, ymm8
vpmaddwd ymm8, ymm10, [{twiddles} + 0]
vpaddd ymm10, ymm2, ymm3
vpaddd ymm2, ymm0, ymm14
vmovdqu [{to1} + 64], ymm9
vpaddd ymm3, ymm5, ymm11
vpaddd ymm0, ymm12, ymm7
vpxor ymm9, ymm14, ymm2
vmovdqu [{to2} + 64], ymm10
vpaddd ymm5, ymm6, ymm14
vpsignd ymm11, ymm13, ymm3
vpsignd ymm12, ymm13, ymm0
vpaddd ymm7, ymm4, ymm1
vpmaddwd ymm2, ymm9, [{twiddles} + 32]
vpxor ymm10, ymm5, ymm14
vpmaddwd ymm6, ymm9, [{twiddles} + 0]
vmovdqu [{to3} + 64], ymm7
vpmaddwd ymm4, ymm10, ymm15
vpsubd ymm1, ymm3, ymm11
vpsubd ymm5, ymm0, ymm12
vmovdqu [{to0} + 96], ymm1
vpaddd ymm9, ymm2, ymm14
vmovdqu [{to1} + 96], ymm5
vpxor ymm7, ymm9, ymm14
vpaddd ymm10, ymm4, ymm8
vpmaddwd ymm3, ymm7, ymm15
vmovdqu [{to2} + 96], ymm10
vpaddd ymm11, ymm3, ymm6
vmovdqu [{to3} + 96], ymm11
