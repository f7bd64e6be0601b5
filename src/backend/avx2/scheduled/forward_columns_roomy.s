/* Written by scripts/assemble. Do not edit. */
vpxor ymm0, ymm14, [{from3} + 0]
vpxor ymm1, ymm14, [{from3} + 32]
vpmaddwd ymm2, ymm0, [{twiddles} + 32]
vpmaddwd ymm3, ymm1, [{twiddles} + 32]
vpxor ymm4, ymm14, [{from3} + 64]
vpxor ymm5, ymm14, [{from3} + 96]
vpmaddwd ymm6, ymm4, [{twiddles} + 32]
vpmaddwd ymm7, ymm5, [{twiddles} + 32]
vpaddd ymm8, ymm2, ymm14
vpaddd ymm9, ymm3, ymm14
vpmaddwd ymm10, ymm0, [{twiddles} + 0]
vmovdqu ymm11, [{from1} + 0]
vpxor ymm12, ymm8, ymm14
vpxor ymm2, ymm9, ymm14
vpmaddwd ymm3, ymm1, [{twiddles} + 0]
vpsignd ymm0, ymm13, ymm11
vmovdqu ymm8, [{from1} + 32]
vpmaddwd ymm9, ymm12, ymm15
vpaddd ymm1, ymm6, ymm14
vpmaddwd ymm12, ymm2, ymm15
vpaddd ymm6, ymm7, ymm14
vmovdqu ymm2, [{from1} + 64]
vpxor ymm7, ymm1, ymm14
vpmaddwd ymm1, ymm4, [{twiddles} + 0]
vpsubd ymm4, ymm11, ymm0
vpxor ymm11, ymm6, ymm14
vpmaddwd ymm0, ymm7, ymm15
vpxor ymm6, ymm14, [{from2} + 0]
vpmaddwd ymm7, ymm5, [{twiddles} + 0]
vpaddd ymm5, ymm9, ymm10
vpaddd ymm9, ymm12, ymm3
vpsignd ymm10, ymm13, ymm8
vpmaddwd ymm12, ymm11, ymm15
vpaddd ymm3, ymm4, ymm5
vpsubd ymm11, ymm4, ymm5
vpsubd ymm4, ymm8, ymm10
vpmaddwd ymm5, ymm6, [{twiddles} + 32]
vmovdqu ymm8, [{from1} + 96]
vpxor ymm10, ymm14, ymm3
vpxor ymm3, ymm14, ymm11
vpaddd ymm11, ymm0, ymm1
vpsignd ymm0, ymm13, ymm2
vmovdqu ymm1, [{from0} + 0]
vpsubd ymm2, ymm2, ymm0
vpxor ymm0, ymm14, [{from2} + 32]
vpaddd ymm12, ymm12, ymm7
vpaddd ymm7, ymm4, ymm9
vpsubd ymm4, ymm4, ymm9
vpmaddwd ymm9, ymm10, [{twiddles} + 96]
vpxor ymm7, ymm14, ymm7
vpaddd ymm5, ymm5, ymm14
vpxor ymm4, ymm14, ymm4
vpxor ymm5, ymm5, ymm14
vpmaddwd ymm6, ymm6, [{twiddles} + 0]
vpmaddwd ymm10, ymm10, [{twiddles} + 64]
vpmaddwd ymm5, ymm5, ymm15
vpaddd ymm9, ymm9, ymm14
vpxor ymm9, ymm9, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpaddd ymm5, ymm5, ymm6
vpmaddwd ymm6, ymm0, [{twiddles} + 32]
vpmaddwd ymm0, ymm0, [{twiddles} + 0]
vpaddd ymm6, ymm6, ymm14
vpaddd ymm9, ymm9, ymm10
vpmaddwd ymm10, ymm3, [{twiddles} + 160]
vpmaddwd ymm3, ymm3, [{twiddles} + 128]
vpxor ymm6, ymm6, ymm14
vpmaddwd ymm6, ymm6, ymm15
vpaddd ymm10, ymm10, ymm14
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm10, ymm10, ymm15
vpaddd ymm6, ymm6, ymm0
vpsignd ymm0, ymm13, ymm8
vpsubd ymm8, ymm8, ymm0
vpxor ymm0, ymm14, [{from2} + 64]
vpaddd ymm10, ymm10, ymm3
vpsignd ymm3, ymm13, ymm1
vpsubd ymm1, ymm1, ymm3
vpaddd ymm3, ymm1, ymm5
vpsubd ymm1, ymm1, ymm5
vpaddd ymm5, ymm3, ymm9
vpsubd ymm3, ymm3, ymm9
vpaddd ymm9, ymm1, ymm10
vpsubd ymm1, ymm1, ymm10
vmovdqu ymm10, [{from0} + 32]
vmovdqu [{to0} + 0], ymm5
vpaddd ymm5, ymm2, ymm11
vpsubd ymm2, ymm2, ymm11
vpmaddwd ymm11, ymm7, [{twiddles} + 96]
vpmaddwd ymm7, ymm7, [{twiddles} + 64]
vpxor ymm5, ymm14, ymm5
vpxor ymm2, ymm14, ymm2
vmovdqu [{to1} + 0], ymm3
vpmaddwd ymm3, ymm0, [{twiddles} + 32]
vpmaddwd ymm0, ymm0, [{twiddles} + 0]
vmovdqu [{to2} + 0], ymm9
vpmaddwd ymm9, ymm4, [{twiddles} + 160]
vpmaddwd ymm4, ymm4, [{twiddles} + 128]
vpaddd ymm11, ymm11, ymm14
vmovdqu [{to3} + 0], ymm1
vpxor ymm1, ymm14, [{from2} + 96]
vpaddd ymm3, ymm3, ymm14
vpxor ymm11, ymm11, ymm14
vpaddd ymm9, ymm9, ymm14
vpxor ymm3, ymm3, ymm14
vpmaddwd ymm11, ymm11, ymm15
vpxor ymm9, ymm9, ymm14
vpmaddwd ymm3, ymm3, ymm15
vpmaddwd ymm9, ymm9, ymm15
vpaddd ymm11, ymm11, ymm7
vpaddd ymm7, ymm8, ymm12
vpsubd ymm8, ymm8, ymm12
vpmaddwd ymm12, ymm5, [{twiddles} + 96]
vpxor ymm7, ymm14, ymm7
vpxor ymm8, ymm14, ymm8
vpmaddwd ymm5, ymm5, [{twiddles} + 64]
vpaddd ymm3, ymm3, ymm0
vmovdqu ymm0, [{from0} + 64]
vpaddd ymm9, ymm9, ymm4
vpsignd ymm4, ymm13, ymm10
vpaddd ymm12, ymm12, ymm14
vpsubd ymm10, ymm10, ymm4
vpxor ymm4, ymm12, ymm14
vpaddd ymm12, ymm10, ymm6
vpsubd ymm10, ymm10, ymm6
vpmaddwd ymm6, ymm4, ymm15
vpaddd ymm4, ymm12, ymm11
vpsubd ymm12, ymm12, ymm11
vpaddd ymm11, ymm10, ymm9
vpsubd ymm10, ymm10, ymm9
vpmaddwd ymm9, ymm1, [{twiddles} + 32]
vpmaddwd ymm1, ymm1, [{twiddles} + 0]
vmovdqu [{to0} + 32], ymm4
vpsignd ymm4, ymm13, ymm0
vpsubd ymm0, ymm0, ymm4
vpmaddwd ymm4, ymm2, [{twiddles} + 160]
vpmaddwd ymm2, ymm2, [{twiddles} + 128]
vmovdqu [{to1} + 32], ymm12
vpmaddwd ymm12, ymm7, [{twiddles} + 96]
vpmaddwd ymm7, ymm7, [{twiddles} + 64]
vpaddd ymm6, ymm6, ymm5
vpaddd ymm5, ymm0, ymm3
vmovdqu [{to2} + 32], ymm11
vpmaddwd ymm11, ymm8, [{twiddles} + 160]
vpaddd ymm9, ymm9, ymm14
vpmaddwd ymm8, ymm8, [{twiddles} + 128]
vpsubd ymm0, ymm0, ymm3
vmovdqu [{to3} + 32], ymm10
vpaddd ymm3, ymm4, ymm14
vpxor ymm10, ymm9, ymm14
vmovdqu ymm4, [{from0} + 96]
vpaddd ymm9, ymm5, ymm6
vpsubd ymm5, ymm5, ymm6
vpxor ymm6, ymm3, ymm14
vpaddd ymm3, ymm12, ymm14
vpmaddwd ymm12, ymm10, ymm15
vpsignd ymm10, ymm13, ymm4
vmovdqu [{to0} + 64], ymm9
vpaddd ymm9, ymm11, ymm14
vpmaddwd ymm11, ymm6, ymm15
vpxor ymm6, ymm3, ymm14
vpsubd ymm3, ymm4, ymm10
vmovdqu [{to1} + 64], ymm5
vpxor ymm4, ymm9, ymm14
vpmaddwd ymm10, ymm6, ymm15
vpmaddwd ymm5, ymm4, ymm15
vpaddd ymm9, ymm12, ymm1
vpaddd ymm6, ymm11, ymm2
vpaddd ymm4, ymm3, ymm9
vpsubd ymm12, ymm3, ymm9
vpaddd ymm1, ymm0, ymm6
vpaddd ymm11, ymm10, ymm7
vpsubd ymm2, ymm0, ymm6
vpaddd ymm3, ymm5, ymm8
vmovdqu [{to2} + 64], ymm1
vpaddd ymm9, ymm4, ymm11
vpsubd ymm10, ymm4, ymm11
vmovdqu [{to3} + 64], ymm2
vpaddd ymm7, ymm12, ymm3
vpsubd ymm0, ymm12, ymm3
vmovdqu [{to0} + 96], ymm9
vmovdqu [{to1} + 96], ymm10
vmovdqu [{to2} + 96], ymm7
vmovdqu [{to3} + 96], ymm0
