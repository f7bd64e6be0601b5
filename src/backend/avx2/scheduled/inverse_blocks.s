/* Written by scripts/assemble. Do not edit. */
vmovdqu ymm0, [{values} + 0]
vmovdqu ymm1, [{values} + 32]
vpsubd ymm2, ymm1, ymm0
vmovdqu ymm3, [{values} + 64]
vpbroadcastd ymm4, [{children} + 60]
vpaddd ymm5, ymm0, ymm1
vpaddd ymm6, ymm2, ymm14
vmovdqu ymm7, [{values} + 96]
vpbroadcastd ymm8, [{children} + 52]
vpsignd ymm9, ymm13, ymm5
vpxor ymm10, ymm14, ymm6
vpsubd ymm11, ymm7, ymm3
vpbroadcastd ymm12, [{children} + 56]
vpbroadcastd ymm0, [{children} + 48]
vpaddd ymm1, ymm3, ymm7
vpsubd ymm2, ymm5, ymm9
vpmaddwd ymm6, ymm10, ymm4
vpaddd ymm3, ymm11, ymm14
vpmaddwd ymm7, ymm10, ymm12
vmovdqu ymm5, [{values} + 128]
vmovdqu ymm9, [{values} + 160]
vpsignd ymm4, ymm13, ymm1
vpxor ymm11, ymm14, ymm3
vpsubd ymm10, ymm9, ymm5
vmovdqu ymm12, [{values} + 192]
vpbroadcastd ymm3, [{children} + 44]
vpsubd ymm1, ymm1, ymm4
vpaddd ymm4, ymm5, ymm9
vpmaddwd ymm5, ymm11, ymm8
vpmaddwd ymm9, ymm11, ymm0
vpaddd ymm8, ymm10, ymm14
vmovdqu ymm11, [{values} + 224]
vpsubd ymm0, ymm1, ymm2
vpbroadcastd ymm10, [{parents} + 28]
vpaddd ymm6, ymm6, ymm14
vpxor ymm8, ymm14, ymm8
vpaddd ymm0, ymm0, ymm14
vpaddd ymm2, ymm2, ymm1
vpbroadcastd ymm1, [{children} + 36]
vpxor ymm6, ymm6, ymm14
vpmaddwd ymm3, ymm8, ymm3
vpxor ymm0, ymm14, ymm0
vpmaddwd ymm6, ymm6, ymm15
vpaddd ymm5, ymm5, ymm14
vpxor ymm5, ymm5, ymm14
vpmaddwd ymm5, ymm5, ymm15
vpaddd ymm3, ymm3, ymm14
vpaddd ymm6, ymm6, ymm7
vpmaddwd ymm7, ymm0, ymm10
vpxor ymm3, ymm3, ymm14
vpmaddwd ymm3, ymm3, ymm15
vpaddd ymm5, ymm5, ymm9
vpbroadcastd ymm9, [{parents} + 24]
vpaddd ymm7, ymm7, ymm14
vpmaddwd ymm0, ymm0, ymm9
vpxor ymm7, ymm7, ymm14
vpmaddwd ymm7, ymm7, ymm15
vpaddd ymm7, ymm7, ymm0
vpsubd ymm0, ymm5, ymm6
vpaddd ymm6, ymm6, ymm5
vpsubd ymm5, ymm11, ymm12
vpaddd ymm5, ymm5, ymm14
vpaddd ymm0, ymm0, ymm14
vpaddd ymm12, ymm12, ymm11
vpbroadcastd ymm11, [{children} + 40]
vmovdqu [{values} + 64], ymm7
vpbroadcastd ymm7, [{children} + 32]
vpxor ymm5, ymm14, ymm5
vpxor ymm0, ymm14, ymm0
vpmaddwd ymm8, ymm8, ymm11
vmovdqu ymm11, [{values} + 256]
vpmaddwd ymm1, ymm5, ymm1
vpmaddwd ymm10, ymm0, ymm10
vpmaddwd ymm5, ymm5, ymm7
vmovdqu ymm7, [{values} + 288]
vpmaddwd ymm0, ymm0, ymm9
vpsignd ymm9, ymm13, ymm4
vpaddd ymm3, ymm3, ymm8
vpsubd ymm8, ymm7, ymm11
vpsubd ymm4, ymm4, ymm9
vpsignd ymm9, ymm13, ymm12
vpaddd ymm1, ymm1, ymm14
vpaddd ymm10, ymm10, ymm14
vpaddd ymm8, ymm8, ymm14
vpsubd ymm12, ymm12, ymm9
vmovdqu ymm9, [{values} + 320]
vpxor ymm1, ymm1, ymm14
vpxor ymm10, ymm10, ymm14
vpxor ymm8, ymm14, ymm8
vpaddd ymm11, ymm11, ymm7
vpbroadcastd ymm7, [{children} + 28]
vpmaddwd ymm1, ymm1, ymm15
vpmaddwd ymm10, ymm10, ymm15
vpmaddwd ymm7, ymm8, ymm7
vpaddd ymm1, ymm1, ymm5
vmovdqu ymm5, [{values} + 352]
vpaddd ymm10, ymm10, ymm0
vpsignd ymm0, ymm13, ymm2
vpsubd ymm2, ymm2, ymm0
vpsignd ymm0, ymm13, ymm6
vpaddd ymm7, ymm7, ymm14
vmovdqu [{values} + 96], ymm10
vpsubd ymm10, ymm12, ymm4
vpsubd ymm6, ymm6, ymm0
vpbroadcastd ymm0, [{parents} + 20]
vpaddd ymm10, ymm10, ymm14
vmovdqu [{values} + 0], ymm2
vpxor ymm2, ymm7, ymm14
vpbroadcastd ymm7, [{parents} + 16]
vpxor ymm10, ymm14, ymm10
vmovdqu [{values} + 32], ymm6
vpmaddwd ymm6, ymm2, ymm15
vpaddd ymm2, ymm4, ymm12
vpsubd ymm4, ymm5, ymm9
vpaddd ymm12, ymm4, ymm14
vpmaddwd ymm4, ymm10, ymm0
vpmaddwd ymm10, ymm10, ymm7
vpaddd ymm9, ymm9, ymm5
vpbroadcastd ymm5, [{children} + 20]
vpxor ymm12, ymm14, ymm12
vpmaddwd ymm5, ymm12, ymm5
vpaddd ymm4, ymm4, ymm14
vpxor ymm4, ymm4, ymm14
vpaddd ymm5, ymm5, ymm14
vpmaddwd ymm4, ymm4, ymm15
vpxor ymm5, ymm5, ymm14
vpmaddwd ymm5, ymm5, ymm15
vpaddd ymm4, ymm4, ymm10
vpsubd ymm10, ymm1, ymm3
vpaddd ymm3, ymm3, ymm1
vpbroadcastd ymm1, [{children} + 24]
vpaddd ymm10, ymm10, ymm14
vpmaddwd ymm8, ymm8, ymm1
vpbroadcastd ymm1, [{children} + 16]
vmovdqu [{values} + 192], ymm4
vmovdqu ymm4, [{values} + 384]
vpxor ymm10, ymm14, ymm10
vpmaddwd ymm12, ymm12, ymm1
vmovdqu ymm1, [{values} + 416]
vpmaddwd ymm0, ymm10, ymm0
vpmaddwd ymm10, ymm10, ymm7
vpsubd ymm7, ymm1, ymm4
vpaddd ymm4, ymm4, ymm1
vmovdqu ymm1, [{values} + 448]
vpaddd ymm6, ymm6, ymm8
vpsignd ymm8, ymm13, ymm11
vpaddd ymm7, ymm7, ymm14
vpaddd ymm5, ymm5, ymm12
vpsignd ymm12, ymm13, ymm9
vpsubd ymm11, ymm11, ymm8
vpbroadcastd ymm8, [{children} + 12]
vpxor ymm7, ymm14, ymm7
vpaddd ymm0, ymm0, ymm14
vpsubd ymm9, ymm9, ymm12
vmovdqu ymm12, [{values} + 480]
vpmaddwd ymm8, ymm7, ymm8
vpxor ymm0, ymm0, ymm14
vpmaddwd ymm0, ymm0, ymm15
vpaddd ymm8, ymm8, ymm14
vpxor ymm8, ymm8, ymm14
vpaddd ymm0, ymm0, ymm10
vpsignd ymm10, ymm13, ymm2
vpmaddwd ymm8, ymm8, ymm15
vpsubd ymm2, ymm2, ymm10
vpsignd ymm10, ymm13, ymm3
vmovdqu [{values} + 224], ymm0
vpsubd ymm0, ymm9, ymm11
vpaddd ymm11, ymm11, ymm9
vpbroadcastd ymm9, [{parents} + 12]
vpsubd ymm3, ymm3, ymm10
vpsubd ymm10, ymm12, ymm1
vpaddd ymm0, ymm0, ymm14
vmovdqu [{values} + 128], ymm2
vpbroadcastd ymm2, [{parents} + 8]
vpaddd ymm1, ymm1, ymm12
vpaddd ymm12, ymm10, ymm14
vpbroadcastd ymm10, [{children} + 4]
vpxor ymm0, ymm14, ymm0
vmovdqu [{values} + 160], ymm3
vpxor ymm3, ymm14, ymm12
vpmaddwd ymm12, ymm0, ymm9
vpmaddwd ymm0, ymm0, ymm2
vpmaddwd ymm10, ymm3, ymm10
vpaddd ymm12, ymm12, ymm14
vpaddd ymm10, ymm10, ymm14
vpxor ymm12, ymm12, ymm14
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm12, ymm12, ymm15
vpmaddwd ymm10, ymm10, ymm15
vpaddd ymm12, ymm12, ymm0
vpsubd ymm0, ymm5, ymm6
vpaddd ymm6, ymm6, ymm5
vpbroadcastd ymm5, [{children} + 8]
vpaddd ymm0, ymm0, ymm14
vpmaddwd ymm7, ymm7, ymm5
vpbroadcastd ymm5, [{children} + 0]
vmovdqu [{values} + 320], ymm12
vpsignd ymm12, ymm13, ymm4
vpxor ymm0, ymm14, ymm0
vpmaddwd ymm3, ymm3, ymm5
vpsignd ymm5, ymm13, ymm1
vpsubd ymm4, ymm4, ymm12
vpbroadcastd ymm12, [{parents} + 4]
vpmaddwd ymm9, ymm0, ymm9
vpmaddwd ymm0, ymm0, ymm2
vpsubd ymm2, ymm1, ymm5
vpsignd ymm1, ymm13, ymm11
vpbroadcastd ymm5, [{parents} + 0]
vpaddd ymm8, ymm8, ymm7
vpsignd ymm7, ymm13, ymm6
vpsubd ymm11, ymm11, ymm1
vpsubd ymm1, ymm2, ymm4
vpaddd ymm10, ymm10, ymm3
vpsubd ymm3, ymm6, ymm7
vpaddd ymm6, ymm1, ymm14
vmovdqu [{values} + 256], ymm11
vpaddd ymm7, ymm4, ymm2
vpaddd ymm1, ymm9, ymm14
vpxor ymm11, ymm14, ymm6
vpsubd ymm4, ymm10, ymm8
vmovdqu [{values} + 288], ymm3
vpaddd ymm2, ymm8, ymm10
vpxor ymm9, ymm1, ymm14
vpmaddwd ymm6, ymm11, ymm12
vpaddd ymm3, ymm4, ymm14
vpmaddwd ymm8, ymm11, ymm5
vpmaddwd ymm10, ymm9, ymm15
vpxor ymm1, ymm14, ymm3
vpsignd ymm4, ymm13, ymm7
vpsignd ymm11, ymm13, ymm2
vpmaddwd ymm9, ymm1, ymm12
vpmaddwd ymm3, ymm1, ymm5
vpsubd ymm12, ymm7, ymm4
vpsubd ymm1, ymm2, ymm11
vpaddd ymm5, ymm6, ymm14
vmovdqu [{values} + 384], ymm12
vpaddd ymm7, ymm10, ymm0
vpxor ymm4, ymm5, ymm14
vmovdqu [{values} + 416], ymm1
vmovdqu [{values} + 352], ymm7
vpaddd ymm2, ymm9, ymm14
vpmaddwd ymm11, ymm4, ymm15
vpxor ymm6, ymm2, ymm14
vpmaddwd ymm12, ymm6, ymm15
vpaddd ymm10, ymm11, ymm8
vmovdqu [{values} + 448], ymm10
vpaddd ymm0, ymm12, ymm3
vmovdqu [{values} + 480], ymm0
