/* Written by scripts/assemble. Do not edit. */
vpbroadcastd ymm0, [{parents} + 4]
vpxor ymm1, ymm14, [{values} + 96]
vpmaddwd ymm2, ymm1, ymm0
vpbroadcastd ymm3, [{parents} + 0]
vpxor ymm4, ymm14, [{values} + 64]
vpmaddwd ymm5, ymm1, ymm3
vmovdqu ymm6, [{values} + 32]
vpmaddwd ymm7, ymm4, ymm0
vpbroadcastd ymm8, [{parents} + 12]
vpsignd ymm9, ymm13, ymm6
vpxor ymm10, ymm14, [{values} + 224]
vpbroadcastd ymm11, [{children} + 4]
vpmaddwd ymm12, ymm4, ymm3
vpaddd ymm1, ymm2, ymm14
vpsubd ymm0, ymm6, ymm9
vpmaddwd ymm4, ymm10, ymm8
vpbroadcastd ymm3, [{parents} + 8]
vpbroadcastd ymm2, [{children} + 12]
vpxor ymm6, ymm1, ymm14
vpaddd ymm9, ymm7, ymm14
vpmaddwd ymm1, ymm10, ymm3
vpbroadcastd ymm7, [{children} + 0]
vpxor ymm10, ymm14, [{values} + 192]
vpmaddwd ymm6, ymm6, ymm15
vpxor ymm9, ymm9, ymm14
vpmaddwd ymm8, ymm10, ymm8
vpaddd ymm4, ymm4, ymm14
vpmaddwd ymm9, ymm9, ymm15
vpmaddwd ymm10, ymm10, ymm3
vmovdqu ymm3, [{values} + 160]
vpxor ymm4, ymm4, ymm14
vpaddd ymm6, ymm6, ymm5
vpmaddwd ymm5, ymm4, ymm15
vpbroadcastd ymm4, [{children} + 8]
vpaddd ymm8, ymm8, ymm14
vpaddd ymm9, ymm9, ymm12
vpaddd ymm12, ymm0, ymm6
vpsubd ymm0, ymm0, ymm6
vpsignd ymm6, ymm13, ymm3
vpxor ymm12, ymm14, ymm12
vpxor ymm0, ymm14, ymm0
vpsubd ymm3, ymm3, ymm6
vpbroadcastd ymm6, [{parents} + 20]
vpxor ymm8, ymm8, ymm14
vpmaddwd ymm11, ymm12, ymm11
vpmaddwd ymm2, ymm0, ymm2
vpaddd ymm5, ymm5, ymm1
vmovdqu ymm1, [{values} + 0]
vpmaddwd ymm12, ymm12, ymm7
vpxor ymm7, ymm14, [{values} + 352]
vpmaddwd ymm0, ymm0, ymm4
vpsignd ymm4, ymm13, ymm1
vpsubd ymm1, ymm1, ymm4
vpmaddwd ymm4, ymm7, ymm6
vpmaddwd ymm8, ymm8, ymm15
vpaddd ymm11, ymm11, ymm14
vpaddd ymm2, ymm2, ymm14
vpxor ymm11, ymm11, ymm14
vpxor ymm2, ymm2, ymm14
vpmaddwd ymm11, ymm11, ymm15
vpmaddwd ymm2, ymm2, ymm15
vpaddd ymm4, ymm4, ymm14
vpaddd ymm8, ymm8, ymm10
vpbroadcastd ymm10, [{children} + 20]
vpxor ymm4, ymm4, ymm14
vpmaddwd ymm4, ymm4, ymm15
vpaddd ymm11, ymm11, ymm12
vpaddd ymm12, ymm1, ymm9
vpsubd ymm1, ymm1, ymm9
vpaddd ymm9, ymm3, ymm5
vpxor ymm9, ymm14, ymm9
vpsubd ymm3, ymm3, ymm5
vpbroadcastd ymm5, [{parents} + 16]
vpaddd ymm2, ymm2, ymm0
vpsignd ymm0, ymm13, ymm12
vpmaddwd ymm10, ymm9, ymm10
vpxor ymm3, ymm14, ymm3
vpsubd ymm12, ymm12, ymm0
vpsignd ymm0, ymm13, ymm1
vpsubd ymm1, ymm1, ymm0
vpmaddwd ymm0, ymm7, ymm5
vpaddd ymm7, ymm12, ymm11
vpsubd ymm12, ymm12, ymm11
vpaddd ymm11, ymm1, ymm2
vpsubd ymm1, ymm1, ymm2
vpbroadcastd ymm2, [{children} + 28]
vmovdqu [{values} + 0], ymm7
vpbroadcastd ymm7, [{children} + 16]
vpmaddwd ymm2, ymm3, ymm2
vpaddd ymm10, ymm10, ymm14
vmovdqu [{values} + 32], ymm12
vpxor ymm12, ymm14, [{values} + 320]
vpmaddwd ymm9, ymm9, ymm7
vmovdqu ymm7, [{values} + 288]
vpxor ymm10, ymm10, ymm14
vmovdqu [{values} + 64], ymm11
vpaddd ymm11, ymm4, ymm0
vpbroadcastd ymm4, [{children} + 24]
vpmaddwd ymm0, ymm12, ymm6
vpsignd ymm6, ymm13, ymm7
vmovdqu [{values} + 96], ymm1
vpmaddwd ymm1, ymm10, ymm15
vpbroadcastd ymm10, [{parents} + 28]
vpsubd ymm7, ymm7, ymm6
vmovdqu ymm6, [{values} + 128]
vpmaddwd ymm3, ymm3, ymm4
vpaddd ymm4, ymm2, ymm14
vpxor ymm2, ymm14, [{values} + 480]
vpmaddwd ymm12, ymm12, ymm5
vpsignd ymm5, ymm13, ymm6
vpxor ymm4, ymm4, ymm14
vpsubd ymm6, ymm6, ymm5
vpmaddwd ymm5, ymm2, ymm10
vpaddd ymm0, ymm0, ymm14
vpmaddwd ymm4, ymm4, ymm15
vpaddd ymm1, ymm1, ymm9
vpaddd ymm9, ymm6, ymm8
vpxor ymm0, ymm0, ymm14
vpsubd ymm6, ymm6, ymm8
vpaddd ymm8, ymm7, ymm11
vpsubd ymm7, ymm7, ymm11
vpbroadcastd ymm11, [{children} + 36]
vpmaddwd ymm0, ymm0, ymm15
vpxor ymm8, ymm14, ymm8
vpaddd ymm5, ymm5, ymm14
vpxor ymm7, ymm14, ymm7
vpaddd ymm4, ymm4, ymm3
vpsignd ymm3, ymm13, ymm9
vpmaddwd ymm11, ymm8, ymm11
vpxor ymm5, ymm5, ymm14
vpsubd ymm9, ymm9, ymm3
vpsignd ymm3, ymm13, ymm6
vpmaddwd ymm5, ymm5, ymm15
vpaddd ymm0, ymm0, ymm12
vpbroadcastd ymm12, [{parents} + 24]
vpsubd ymm6, ymm6, ymm3
vpmaddwd ymm3, ymm2, ymm12
vpaddd ymm2, ymm9, ymm1
vpsubd ymm9, ymm9, ymm1
vpaddd ymm1, ymm6, ymm4
vpaddd ymm11, ymm11, ymm14
vpsubd ymm6, ymm6, ymm4
vpbroadcastd ymm4, [{children} + 44]
vmovdqu [{values} + 128], ymm2
vpbroadcastd ymm2, [{children} + 32]
vpmaddwd ymm4, ymm7, ymm4
vpxor ymm11, ymm11, ymm14
vmovdqu [{values} + 160], ymm9
vpxor ymm9, ymm14, [{values} + 448]
vpmaddwd ymm8, ymm8, ymm2
vmovdqu ymm2, [{values} + 416]
vmovdqu [{values} + 192], ymm1
vpaddd ymm1, ymm5, ymm3
vpbroadcastd ymm5, [{children} + 40]
vpmaddwd ymm3, ymm9, ymm10
vpmaddwd ymm10, ymm11, ymm15
vpsignd ymm11, ymm13, ymm2
vmovdqu [{values} + 224], ymm6
vmovdqu ymm6, [{values} + 256]
vpsubd ymm2, ymm2, ymm11
vpmaddwd ymm11, ymm7, ymm5
vpbroadcastd ymm7, [{children} + 52]
vpmaddwd ymm5, ymm9, ymm12
vpaddd ymm9, ymm4, ymm14
vpsignd ymm12, ymm13, ymm6
vpaddd ymm4, ymm2, ymm1
vpsubd ymm2, ymm2, ymm1
vpbroadcastd ymm1, [{children} + 60]
vpxor ymm9, ymm9, ymm14
vpsubd ymm6, ymm6, ymm12
vpaddd ymm12, ymm3, ymm14
vpaddd ymm3, ymm10, ymm8
vpbroadcastd ymm10, [{children} + 48]
vpmaddwd ymm8, ymm9, ymm15
vpaddd ymm9, ymm6, ymm0
vpxor ymm4, ymm14, ymm4
vpxor ymm12, ymm12, ymm14
vpsubd ymm6, ymm6, ymm0
vpsignd ymm0, ymm13, ymm9
vpmaddwd ymm7, ymm4, ymm7
vpmaddwd ymm12, ymm12, ymm15
vpxor ymm2, ymm14, ymm2
vpsubd ymm9, ymm9, ymm0
vpsignd ymm0, ymm13, ymm6
vpmaddwd ymm4, ymm4, ymm10
vpbroadcastd ymm10, [{children} + 56]
vpaddd ymm8, ymm8, ymm11
vpsubd ymm11, ymm6, ymm0
vpmaddwd ymm6, ymm2, ymm1
vpaddd ymm0, ymm9, ymm3
vmovdqu ymm1, [{values} + 384]
vpsubd ymm9, ymm9, ymm3
vpaddd ymm3, ymm11, ymm8
vpaddd ymm7, ymm7, ymm14
vpsubd ymm11, ymm11, ymm8
vmovdqu [{values} + 256], ymm0
vpaddd ymm8, ymm12, ymm5
vpxor ymm0, ymm7, ymm14
vmovdqu [{values} + 288], ymm9
vpmaddwd ymm12, ymm2, ymm10
vpsignd ymm5, ymm13, ymm1
vmovdqu [{values} + 320], ymm3
vpaddd ymm7, ymm6, ymm14
vpmaddwd ymm9, ymm0, ymm15
vpsubd ymm2, ymm1, ymm5
vmovdqu [{values} + 352], ymm11
vpxor ymm10, ymm7, ymm14
vpaddd ymm3, ymm2, ymm8
vpsubd ymm6, ymm2, ymm8
vpmaddwd ymm0, ymm10, ymm15
vpsignd ymm1, ymm13, ymm3
vpsignd ymm5, ymm13, ymm6
vpaddd ymm11, ymm9, ymm4
vpsubd ymm7, ymm3, ymm1
vpsubd ymm2, ymm6, ymm5
vpaddd ymm8, ymm7, ymm11
vpsubd ymm10, ymm7, ymm11
vpaddd ymm9, ymm0, ymm12
vmovdqu [{values} + 384], ymm8
vpaddd ymm4, ymm2, ymm9
vpsubd ymm3, ymm2, ymm9
vmovdqu [{values} + 416], ymm10
vmovdqu [{values} + 448], ymm4
vmovdqu [{values} + 480], ymm3
