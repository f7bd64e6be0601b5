/* Written by scripts/assemble. Do not edit. */
vmovdqu ymm0, [{values} + 0]
vmovdqu ymm1, [{values} + 32]
vpsubd ymm2, ymm1, ymm0
vmovdqu ymm3, [{values} + 64]
vmovdqu ymm4, [{values} + 96]
vpaddd ymm5, ymm0, ymm1
vpaddd ymm6, ymm2, ymm14
vpsubd ymm7, ymm4, ymm3
vpbroadcastd ymm8, [{children} + 60]
vpbroadcastd ymm9, [{children} + 52]
vpaddd ymm10, ymm3, ymm4
vpsignd ymm11, ymm13, ymm5
vpxor ymm12, ymm14, ymm6
vpaddd ymm0, ymm7, ymm14
vmovdqu ymm1, [{values} + 128]
vmovdqu ymm2, [{values} + 160]
vpsignd ymm3, ymm13, ymm10
vpsubd ymm4, ymm5, ymm11
vpmaddwd ymm6, ymm12, ymm8
vpxor ymm7, ymm14, ymm0
vpbroadcastd ymm5, [{children} + 56]
vpsubd ymm11, ymm2, ymm1
vmovdqu ymm8, [{values} + 192]
vpsubd ymm0, ymm10, ymm3
vpmaddwd ymm10, ymm7, ymm9
vmovdqu ymm3, [{values} + 224]
vpbroadcastd ymm9, [{children} + 48]
vpmaddwd ymm12, ymm12, ymm5
vpaddd ymm5, ymm11, ymm14
vpsubd ymm11, ymm0, ymm4
vpxor ymm5, ymm14, ymm5
vpmaddwd ymm7, ymm7, ymm9
vpaddd ymm9, ymm11, ymm14
vpbroadcastd ymm11, [{parents} + 28]
vpaddd ymm1, ymm1, ymm2
vpbroadcastd ymm2, [{children} + 44]
vpaddd ymm6, ymm6, ymm14
vpmaddwd ymm2, ymm5, ymm2
vpxor ymm9, ymm14, ymm9
vpaddd ymm4, ymm4, ymm0
vpbroadcastd ymm0, [{children} + 36]
vpxor ymm6, ymm6, ymm14
vpaddd ymm10, ymm10, ymm14
vpmaddwd ymm6, ymm6, ymm15
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm10, ymm10, ymm15
vpaddd ymm2, ymm2, ymm14
vpxor ymm2, ymm2, ymm14
vpaddd ymm6, ymm6, ymm12
vpmaddwd ymm12, ymm2, ymm15
vpmaddwd ymm2, ymm9, ymm11
vpaddd ymm10, ymm10, ymm7
vpbroadcastd ymm7, [{parents} + 24]
vpmaddwd ymm9, ymm9, ymm7
vpaddd ymm2, ymm2, ymm14
vpxor ymm2, ymm2, ymm14
vpmaddwd ymm2, ymm2, ymm15
vpaddd ymm2, ymm2, ymm9
vpsubd ymm9, ymm10, ymm6
vpaddd ymm6, ymm6, ymm10
vpsubd ymm10, ymm3, ymm8
vpaddd ymm10, ymm10, ymm14
vpaddd ymm9, ymm9, ymm14
vpaddd ymm8, ymm8, ymm3
vmovdqu ymm3, [{values} + 256]
vmovdqu [{values} + 32], ymm6
vmovdqu ymm6, [{values} + 288]
vpxor ymm10, ymm14, ymm10
vpxor ymm9, ymm14, ymm9
vmovdqu [{values} + 64], ymm2
vpbroadcastd ymm2, [{children} + 40]
vpmaddwd ymm0, ymm10, ymm0
vpmaddwd ymm5, ymm5, ymm2
vpsubd ymm2, ymm6, ymm3
vpaddd ymm3, ymm3, ymm6
vmovdqu ymm6, [{values} + 320]
vpaddd ymm2, ymm2, ymm14
vpmaddwd ymm11, ymm9, ymm11
vpmaddwd ymm9, ymm9, ymm7
vmovdqu ymm7, [{values} + 352]
vpxor ymm2, ymm14, ymm2
vpaddd ymm0, ymm0, ymm14
vpaddd ymm12, ymm12, ymm5
vpbroadcastd ymm5, [{children} + 32]
vpxor ymm0, ymm0, ymm14
vpmaddwd ymm10, ymm10, ymm5
vpsubd ymm5, ymm7, ymm6
vpaddd ymm11, ymm11, ymm14
vpaddd ymm5, ymm5, ymm14
vpmaddwd ymm0, ymm0, ymm15
vpxor ymm11, ymm11, ymm14
vpaddd ymm6, ymm6, ymm7
vpbroadcastd ymm7, [{children} + 28]
vpmaddwd ymm7, ymm2, ymm7
vpxor ymm5, ymm14, ymm5
vpmaddwd ymm11, ymm11, ymm15
vpaddd ymm0, ymm0, ymm10
vpsignd ymm10, ymm13, ymm1
vpaddd ymm7, ymm7, ymm14
vpsubd ymm1, ymm1, ymm10
vpsignd ymm10, ymm13, ymm8
vpaddd ymm11, ymm11, ymm9
vpsubd ymm9, ymm8, ymm10
vpxor ymm8, ymm7, ymm14
vpbroadcastd ymm10, [{parents} + 20]
vpsignd ymm7, ymm13, ymm4
vmovdqu [{values} + 96], ymm11
vpbroadcastd ymm11, [{parents} + 16]
vpmaddwd ymm8, ymm8, ymm15
vpsubd ymm4, ymm4, ymm7
vpsubd ymm7, ymm9, ymm1
vpaddd ymm1, ymm1, ymm9
vpbroadcastd ymm9, [{children} + 20]
vpmaddwd ymm9, ymm5, ymm9
vpaddd ymm7, ymm7, ymm14
vmovdqu [{values} + 0], ymm4
vpxor ymm4, ymm14, ymm7
vpmaddwd ymm7, ymm4, ymm10
vpmaddwd ymm4, ymm4, ymm11
vpaddd ymm9, ymm9, ymm14
vpxor ymm9, ymm9, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpaddd ymm7, ymm7, ymm14
vpxor ymm7, ymm7, ymm14
vpmaddwd ymm7, ymm7, ymm15
vpaddd ymm7, ymm7, ymm4
vpsubd ymm4, ymm0, ymm12
vpaddd ymm12, ymm12, ymm0
vmovdqu ymm0, [{values} + 384]
vpaddd ymm4, ymm4, ymm14
vmovdqu [{values} + 160], ymm12
vmovdqu ymm12, [{values} + 416]
vpxor ymm4, ymm14, ymm4
vmovdqu [{values} + 192], ymm7
vpbroadcastd ymm7, [{children} + 24]
vpmaddwd ymm2, ymm2, ymm7
vpsubd ymm7, ymm12, ymm0
vpmaddwd ymm10, ymm4, ymm10
vpaddd ymm0, ymm0, ymm12
vmovdqu ymm12, [{values} + 448]
vpaddd ymm7, ymm7, ymm14
vpmaddwd ymm4, ymm4, ymm11
vmovdqu ymm11, [{values} + 480]
vpxor ymm7, ymm14, ymm7
vpaddd ymm8, ymm8, ymm2
vpbroadcastd ymm2, [{children} + 16]
vpaddd ymm10, ymm10, ymm14
vpmaddwd ymm5, ymm5, ymm2
vpsubd ymm2, ymm11, ymm12
vpxor ymm10, ymm10, ymm14
vpaddd ymm12, ymm12, ymm11
vpbroadcastd ymm11, [{children} + 12]
vpaddd ymm2, ymm2, ymm14
vpmaddwd ymm11, ymm7, ymm11
vpmaddwd ymm10, ymm10, ymm15
vpxor ymm2, ymm14, ymm2
vpaddd ymm9, ymm9, ymm5
vpsignd ymm5, ymm13, ymm3
vpaddd ymm11, ymm11, ymm14
vpsubd ymm3, ymm3, ymm5
vpsignd ymm5, ymm13, ymm6
vpaddd ymm10, ymm10, ymm4
vpsubd ymm4, ymm6, ymm5
vpxor ymm6, ymm11, ymm14
vpbroadcastd ymm5, [{parents} + 12]
vpsignd ymm11, ymm13, ymm1
vmovdqu [{values} + 224], ymm10
vpbroadcastd ymm10, [{parents} + 8]
vpmaddwd ymm6, ymm6, ymm15
vpsubd ymm1, ymm1, ymm11
vpsubd ymm11, ymm4, ymm3
vpaddd ymm3, ymm3, ymm4
vpbroadcastd ymm4, [{children} + 4]
vpmaddwd ymm4, ymm2, ymm4
vpaddd ymm11, ymm11, ymm14
vmovdqu [{values} + 128], ymm1
vpxor ymm1, ymm14, ymm11
vpmaddwd ymm11, ymm1, ymm5
vpmaddwd ymm1, ymm1, ymm10
vpaddd ymm4, ymm4, ymm14
vpxor ymm4, ymm4, ymm14
vpmaddwd ymm4, ymm4, ymm15
vpaddd ymm11, ymm11, ymm14
vpxor ymm11, ymm11, ymm14
vpmaddwd ymm11, ymm11, ymm15
vpaddd ymm11, ymm11, ymm1
vpsubd ymm1, ymm9, ymm8
vpaddd ymm8, ymm8, ymm9
vpbroadcastd ymm9, [{children} + 8]
vpmaddwd ymm7, ymm7, ymm9
vpbroadcastd ymm9, [{children} + 0]
vpaddd ymm1, ymm1, ymm14
vmovdqu [{values} + 288], ymm8
vpsignd ymm8, ymm13, ymm0
vpmaddwd ymm2, ymm2, ymm9
vpxor ymm9, ymm14, ymm1
vpsignd ymm1, ymm13, ymm12
vpsubd ymm0, ymm0, ymm8
vpbroadcastd ymm8, [{parents} + 4]
vmovdqu [{values} + 320], ymm11
vpmaddwd ymm11, ymm9, ymm5
vpsubd ymm5, ymm12, ymm1
vpmaddwd ymm12, ymm9, ymm10
vpsignd ymm1, ymm13, ymm3
vpbroadcastd ymm9, [{parents} + 0]
vpaddd ymm10, ymm6, ymm7
vpsubd ymm6, ymm5, ymm0
vpsubd ymm7, ymm3, ymm1
vpaddd ymm3, ymm0, ymm5
vpaddd ymm1, ymm4, ymm2
vpaddd ymm0, ymm6, ymm14
vmovdqu [{values} + 256], ymm7
vpsignd ymm5, ymm13, ymm3
vpaddd ymm4, ymm11, ymm14
vpsubd ymm2, ymm1, ymm10
vpxor ymm6, ymm14, ymm0
vpaddd ymm7, ymm10, ymm1
vpxor ymm11, ymm4, ymm14
vpaddd ymm0, ymm2, ymm14
vpmaddwd ymm10, ymm6, ymm8
vpmaddwd ymm1, ymm6, ymm9
vmovdqu [{values} + 416], ymm7
vpmaddwd ymm4, ymm11, ymm15
vpxor ymm2, ymm14, ymm0
vpsubd ymm6, ymm3, ymm5
vpmaddwd ymm7, ymm2, ymm8
vpmaddwd ymm11, ymm2, ymm9
vmovdqu [{values} + 384], ymm6
vpaddd ymm0, ymm10, ymm14
vpaddd ymm3, ymm4, ymm12
vpxor ymm5, ymm0, ymm14
vmovdqu [{values} + 352], ymm3
vpaddd ymm8, ymm7, ymm14
vpmaddwd ymm2, ymm5, ymm15
vpxor ymm9, ymm8, ymm14
vpmaddwd ymm6, ymm9, ymm15
vpaddd ymm10, ymm2, ymm1
vmovdqu [{values} + 448], ymm10
vpaddd ymm4, ymm6, ymm11
vmovdqu [{values} + 480], ymm4
