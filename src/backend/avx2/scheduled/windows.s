/* Written by scripts/assemble. Do not edit. */
vpbroadcastd ymm0, [{parents} + 4]
vpxor ymm1, ymm14, [{a} + 0]
vpmaddwd ymm2, ymm1, ymm0
vpxor ymm3, ymm14, [{a} + 32]
vpbroadcastd ymm4, [{parents} + 12]
vpmaddwd ymm5, ymm3, ymm0
vpxor ymm6, ymm14, [{a} + 64]
vpxor ymm7, ymm14, [{a} + 96]
vpmaddwd ymm8, ymm6, ymm4
vpbroadcastd ymm9, [{parents} + 0]
vpmaddwd ymm10, ymm7, ymm4
vmovdqu ymm11, [{a} + 0]
vpaddd ymm12, ymm2, ymm14
vpmaddwd ymm0, ymm1, ymm9
vmovdqu ymm4, [{b} + 0]
vpsubd ymm2, ymm11, ymm14
vpmaddwd ymm1, ymm3, ymm9
vpbroadcastd ymm11, [{parents} + 8]
vpxor ymm3, ymm12, ymm14
vpaddd ymm9, ymm5, ymm14
vpsubd ymm12, ymm4, ymm14
vmovdqu ymm5, [{a} + 32]
vmovdqu ymm4, [{b} + 32]
vpmaddwd ymm6, ymm6, ymm11
vpmaddwd ymm3, ymm3, ymm15
vpxor ymm9, ymm9, ymm14
vpaddd ymm8, ymm8, ymm14
vpaddd ymm10, ymm10, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpxor ymm8, ymm8, ymm14
vpsubd ymm5, ymm5, ymm14
vpsubd ymm4, ymm4, ymm14
vpmaddwd ymm8, ymm8, ymm15
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm7, ymm7, ymm11
vpsignd ymm11, ymm13, ymm2
vpaddd ymm3, ymm3, ymm0
vpsignd ymm0, ymm13, ymm12
vpsubd ymm2, ymm2, ymm11
vmovdqu ymm11, [{a} + 64]
vpmaddwd ymm10, ymm10, ymm15
vpsubd ymm12, ymm12, ymm0
vmovdqu ymm0, [{b} + 64]
vpsubd ymm11, ymm11, ymm14
vpaddd ymm9, ymm9, ymm1
vpsignd ymm1, ymm13, ymm5
vmovdqu [{windows} + 0], ymm3
vpsignd ymm3, ymm13, ymm4
vpsubd ymm0, ymm0, ymm14
vmovdqu [{windows} + 32], ymm2
vmovdqu ymm2, [{a} + 96]
vpsubd ymm1, ymm1, ymm5
vmovdqu ymm5, [{b} + 96]
vmovdqu [{windows} + 256], ymm12
vpsubd ymm12, ymm3, ymm4
vpsignd ymm3, ymm13, ymm11
vpsignd ymm4, ymm13, ymm0
vpsubd ymm2, ymm2, ymm14
vpaddd ymm8, ymm8, ymm6
vpsubd ymm6, ymm5, ymm14
vmovdqu [{windows} + 64], ymm9
vpsubd ymm5, ymm11, ymm3
vpsubd ymm9, ymm0, ymm4
vmovdqu [{windows} + 96], ymm1
vpsignd ymm11, ymm13, ymm2
vpsignd ymm3, ymm13, ymm6
vpaddd ymm0, ymm10, ymm7
vmovdqu [{windows} + 288], ymm12
vpsubd ymm4, ymm11, ymm2
vpsubd ymm1, ymm3, ymm6
vmovdqu [{windows} + 128], ymm8
vmovdqu [{windows} + 160], ymm5
vmovdqu [{windows} + 320], ymm9
vmovdqu [{windows} + 192], ymm0
vmovdqu [{windows} + 224], ymm4
vmovdqu [{windows} + 352], ymm1
