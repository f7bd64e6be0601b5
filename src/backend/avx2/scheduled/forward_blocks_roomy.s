/* Written by scripts/assemble. Do not edit. */
vpbroadcastd ymm0, [{parents} + 4]
vpxor ymm1, ymm14, [{values} + 96]
vpmaddwd ymm2, ymm1, ymm0
vpbroadcastd ymm3, [{parents} + 0]
vpbroadcastd ymm4, [{parents} + 12]
vpxor ymm5, ymm14, [{values} + 224]
vpmaddwd ymm6, ymm1, ymm3
vmovdqu ymm7, [{values} + 32]
vpmaddwd ymm8, ymm5, ymm4
vpsignd ymm9, ymm13, ymm7
vpbroadcastd ymm10, [{parents} + 8]
vpxor ymm11, ymm14, [{values} + 64]
vpaddd ymm12, ymm2, ymm14
vpsubd ymm1, ymm7, ymm9
vpbroadcastd ymm2, [{parents} + 20]
vpxor ymm7, ymm14, [{values} + 352]
vpmaddwd ymm9, ymm11, ymm0
vpxor ymm0, ymm12, ymm14
vpmaddwd ymm12, ymm5, ymm10
vpmaddwd ymm5, ymm7, ymm2
vpmaddwd ymm0, ymm0, ymm15
vpaddd ymm8, ymm8, ymm14
vpmaddwd ymm11, ymm11, ymm3
vpbroadcastd ymm3, [{children} + 4]
vpxor ymm8, ymm8, ymm14
vpaddd ymm9, ymm9, ymm14
vpmaddwd ymm8, ymm8, ymm15
vpaddd ymm5, ymm5, ymm14
vpxor ymm9, ymm9, ymm14
vpaddd ymm0, ymm0, ymm6
vpxor ymm6, ymm5, ymm14
vpmaddwd ymm5, ymm9, ymm15
vpbroadcastd ymm9, [{children} + 0]
vpmaddwd ymm6, ymm6, ymm15
vpaddd ymm8, ymm8, ymm12
vpaddd ymm12, ymm1, ymm0
vpsubd ymm1, ymm1, ymm0
vpbroadcastd ymm0, [{children} + 12]
vpxor ymm12, ymm14, ymm12
vpxor ymm1, ymm14, ymm1
vpaddd ymm5, ymm5, ymm11
vmovdqu ymm11, [{values} + 160]
vpmaddwd ymm3, ymm12, ymm3
vpmaddwd ymm0, ymm1, ymm0
vpmaddwd ymm12, ymm12, ymm9
vpsignd ymm9, ymm13, ymm11
vpsubd ymm11, ymm11, ymm9
vpbroadcastd ymm9, [{parents} + 16]
vpaddd ymm3, ymm3, ymm14
vpmaddwd ymm7, ymm7, ymm9
vpaddd ymm0, ymm0, ymm14
vpxor ymm3, ymm3, ymm14
vpxor ymm0, ymm0, ymm14
vpmaddwd ymm3, ymm3, ymm15
vpmaddwd ymm0, ymm0, ymm15
vpaddd ymm6, ymm6, ymm7
vpxor ymm7, ymm14, [{values} + 192]
vpmaddwd ymm4, ymm7, ymm4
vpmaddwd ymm7, ymm7, ymm10
vpbroadcastd ymm10, [{parents} + 28]
vpaddd ymm3, ymm3, ymm12
vpbroadcastd ymm12, [{children} + 8]
vpmaddwd ymm1, ymm1, ymm12
vmovdqu ymm12, [{values} + 0]
vpaddd ymm4, ymm4, ymm14
vpxor ymm4, ymm4, ymm14
vpmaddwd ymm4, ymm4, ymm15
vpaddd ymm0, ymm0, ymm1
vpsignd ymm1, ymm13, ymm12
vpsubd ymm12, ymm12, ymm1
vpaddd ymm1, ymm12, ymm5
vpsubd ymm12, ymm12, ymm5
vpaddd ymm5, ymm1, ymm3
vpsubd ymm1, ymm1, ymm3
vpaddd ymm3, ymm12, ymm0
vpsubd ymm12, ymm12, ymm0
vpbroadcastd ymm0, [{children} + 20]
vpaddd ymm4, ymm4, ymm7
vpxor ymm7, ymm14, [{values} + 480]
vmovdqu [{values} + 0], ymm5
vpaddd ymm5, ymm11, ymm8
vpsubd ymm11, ymm11, ymm8
vpbroadcastd ymm8, [{children} + 28]
vpxor ymm5, ymm14, ymm5
vpxor ymm11, ymm14, ymm11
vmovdqu [{values} + 32], ymm1
vpmaddwd ymm1, ymm7, ymm10
vpmaddwd ymm0, ymm5, ymm0
vpmaddwd ymm8, ymm11, ymm8
vmovdqu [{values} + 64], ymm3
vmovdqu ymm3, [{values} + 288]
vmovdqu [{values} + 96], ymm12
vpbroadcastd ymm12, [{children} + 16]
vpaddd ymm1, ymm1, ymm14
vpmaddwd ymm5, ymm5, ymm12
vpsignd ymm12, ymm13, ymm3
vpsubd ymm3, ymm3, ymm12
vpbroadcastd ymm12, [{parents} + 24]
vpxor ymm1, ymm1, ymm14
vpaddd ymm0, ymm0, ymm14
vpaddd ymm8, ymm8, ymm14
vpmaddwd ymm7, ymm7, ymm12
vpmaddwd ymm1, ymm1, ymm15
vpxor ymm0, ymm0, ymm14
vpxor ymm8, ymm8, ymm14
vpmaddwd ymm0, ymm0, ymm15
vpmaddwd ymm8, ymm8, ymm15
vpaddd ymm1, ymm1, ymm7
vpxor ymm7, ymm14, [{values} + 320]
vpmaddwd ymm2, ymm7, ymm2
vpaddd ymm0, ymm0, ymm5
vpbroadcastd ymm5, [{children} + 24]
vpmaddwd ymm7, ymm7, ymm9
vpaddd ymm9, ymm3, ymm6
vpsubd ymm3, ymm3, ymm6
vpbroadcastd ymm6, [{children} + 36]
vpxor ymm9, ymm14, ymm9
vpmaddwd ymm11, ymm11, ymm5
vmovdqu ymm5, [{values} + 128]
vpmaddwd ymm6, ymm9, ymm6
vpxor ymm3, ymm14, ymm3
vpaddd ymm2, ymm2, ymm14
vpxor ymm2, ymm2, ymm14
vpaddd ymm8, ymm8, ymm11
vpsignd ymm11, ymm13, ymm5
vpmaddwd ymm2, ymm2, ymm15
vpaddd ymm6, ymm6, ymm14
vpsubd ymm5, ymm5, ymm11
vpaddd ymm11, ymm5, ymm4
vpxor ymm6, ymm6, ymm14
vpsubd ymm5, ymm5, ymm4
vpmaddwd ymm4, ymm6, ymm15
vpaddd ymm6, ymm11, ymm0
vpsubd ymm11, ymm11, ymm0
vpaddd ymm0, ymm5, ymm8
vpsubd ymm5, ymm5, ymm8
vpbroadcastd ymm8, [{children} + 44]
vpaddd ymm2, ymm2, ymm7
vmovdqu ymm7, [{values} + 416]
vmovdqu [{values} + 128], ymm6
vpmaddwd ymm6, ymm3, ymm8
vpsignd ymm8, ymm13, ymm7
vmovdqu [{values} + 160], ymm11
vpxor ymm11, ymm14, [{values} + 448]
vpsubd ymm7, ymm7, ymm8
vpmaddwd ymm8, ymm11, ymm10
vpbroadcastd ymm10, [{children} + 32]
vmovdqu [{values} + 192], ymm0
vpbroadcastd ymm0, [{children} + 52]
vpmaddwd ymm11, ymm11, ymm12
vpaddd ymm12, ymm7, ymm1
vpsubd ymm7, ymm7, ymm1
vpbroadcastd ymm1, [{children} + 40]
vpmaddwd ymm9, ymm9, ymm10
vpbroadcastd ymm10, [{children} + 60]
vmovdqu [{values} + 224], ymm5
vpaddd ymm5, ymm6, ymm14
vpxor ymm6, ymm14, ymm12
vpxor ymm12, ymm14, ymm7
vpmaddwd ymm7, ymm3, ymm1
vmovdqu ymm3, [{values} + 256]
vpbroadcastd ymm1, [{children} + 48]
vpxor ymm5, ymm5, ymm14
vpmaddwd ymm0, ymm6, ymm0
vpaddd ymm8, ymm8, ymm14
vpmaddwd ymm10, ymm12, ymm10
vpmaddwd ymm5, ymm5, ymm15
vpxor ymm8, ymm8, ymm14
vpaddd ymm4, ymm4, ymm9
vpsignd ymm9, ymm13, ymm3
vpmaddwd ymm8, ymm8, ymm15
vpsubd ymm3, ymm3, ymm9
vpbroadcastd ymm9, [{children} + 56]
vpmaddwd ymm6, ymm6, ymm1
vmovdqu ymm1, [{values} + 384]
vpaddd ymm0, ymm0, ymm14
vpaddd ymm10, ymm10, ymm14
vpmaddwd ymm12, ymm12, ymm9
vpaddd ymm9, ymm3, ymm2
vpaddd ymm5, ymm5, ymm7
vpxor ymm7, ymm0, ymm14
vpsubd ymm0, ymm3, ymm2
vpxor ymm3, ymm10, ymm14
vpmaddwd ymm2, ymm7, ymm15
vpaddd ymm10, ymm9, ymm4
vpsubd ymm7, ymm9, ymm4
vpaddd ymm9, ymm0, ymm5
vpsubd ymm4, ymm0, ymm5
vpaddd ymm0, ymm8, ymm11
vpmaddwd ymm5, ymm3, ymm15
vmovdqu [{values} + 256], ymm10
vpsignd ymm8, ymm13, ymm1
vmovdqu [{values} + 288], ymm7
vpsubd ymm11, ymm1, ymm8
vmovdqu [{values} + 320], ymm9
vpaddd ymm3, ymm2, ymm6
vpaddd ymm10, ymm11, ymm0
vpsubd ymm7, ymm11, ymm0
vmovdqu [{values} + 352], ymm4
vpaddd ymm1, ymm5, ymm12
vpaddd ymm8, ymm10, ymm3
vpsubd ymm9, ymm10, ymm3
vpaddd ymm2, ymm7, ymm1
vpsubd ymm6, ymm7, ymm1
vmovdqu [{values} + 384], ymm8
vmovdqu [{values} + 416], ymm9
vmovdqu [{values} + 448], ymm2
vmovdqu [{values} + 480], ymm6
