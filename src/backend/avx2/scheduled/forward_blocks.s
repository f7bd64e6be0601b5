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
vpxor ymm9, ymm14, [{values} + 64]
vpsignd ymm10, ymm13, ymm7
vpbroadcastd ymm11, [{parents} + 8]
vpaddd ymm12, ymm2, ymm14
vpmaddwd ymm1, ymm9, ymm0
vpsubd ymm2, ymm7, ymm10
vpbroadcastd ymm0, [{parents} + 20]
vpxor ymm7, ymm14, [{values} + 352]
vpxor ymm10, ymm12, ymm14
vpmaddwd ymm12, ymm5, ymm11
vpbroadcastd ymm5, [{children} + 4]
vpmaddwd ymm9, ymm9, ymm3
vpbroadcastd ymm3, [{children} + 12]
vpmaddwd ymm10, ymm10, ymm15
vpaddd ymm8, ymm8, ymm14
vpxor ymm8, ymm8, ymm14
vpaddd ymm1, ymm1, ymm14
vpmaddwd ymm8, ymm8, ymm15
vpxor ymm1, ymm1, ymm14
vpaddd ymm10, ymm10, ymm6
vpmaddwd ymm6, ymm1, ymm15
vpbroadcastd ymm1, [{children} + 0]
vpaddd ymm8, ymm8, ymm12
vpaddd ymm12, ymm2, ymm10
vpsubd ymm2, ymm2, ymm10
vpmaddwd ymm10, ymm7, ymm0
vpxor ymm12, ymm14, ymm12
vpxor ymm2, ymm14, ymm2
vpaddd ymm6, ymm6, ymm9
vmovdqu ymm9, [{values} + 160]
vpmaddwd ymm5, ymm12, ymm5
vpmaddwd ymm3, ymm2, ymm3
vpaddd ymm10, ymm10, ymm14
vpmaddwd ymm12, ymm12, ymm1
vpxor ymm1, ymm14, [{values} + 192]
vpmaddwd ymm4, ymm1, ymm4
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm1, ymm1, ymm11
vpsignd ymm11, ymm13, ymm9
vpsubd ymm9, ymm9, ymm11
vpbroadcastd ymm11, [{parents} + 16]
vpaddd ymm5, ymm5, ymm14
vpaddd ymm3, ymm3, ymm14
vpmaddwd ymm10, ymm10, ymm15
vpxor ymm5, ymm5, ymm14
vpmaddwd ymm7, ymm7, ymm11
vpxor ymm3, ymm3, ymm14
vpaddd ymm4, ymm4, ymm14
vpmaddwd ymm5, ymm5, ymm15
vpmaddwd ymm3, ymm3, ymm15
vpxor ymm4, ymm4, ymm14
vpmaddwd ymm4, ymm4, ymm15
vpaddd ymm10, ymm10, ymm7
vpaddd ymm7, ymm9, ymm8
vpsubd ymm9, ymm9, ymm8
vpbroadcastd ymm8, [{parents} + 28]
vpxor ymm7, ymm14, ymm7
vpxor ymm9, ymm14, ymm9
vpaddd ymm5, ymm5, ymm12
vpbroadcastd ymm12, [{children} + 8]
vpmaddwd ymm2, ymm2, ymm12
vmovdqu ymm12, [{values} + 0]
vpaddd ymm4, ymm4, ymm1
vpxor ymm1, ymm14, [{values} + 480]
vpaddd ymm3, ymm3, ymm2
vpsignd ymm2, ymm13, ymm12
vpsubd ymm12, ymm12, ymm2
vpaddd ymm2, ymm12, ymm6
vpsubd ymm12, ymm12, ymm6
vpsignd ymm6, ymm13, ymm2
vpsubd ymm2, ymm2, ymm6
vpsignd ymm6, ymm13, ymm12
vpsubd ymm12, ymm12, ymm6
vpaddd ymm6, ymm2, ymm5
vpsubd ymm2, ymm2, ymm5
vpaddd ymm5, ymm12, ymm3
vpsubd ymm12, ymm12, ymm3
vpbroadcastd ymm3, [{children} + 20]
vmovdqu [{values} + 0], ymm6
vpmaddwd ymm6, ymm1, ymm8
vpmaddwd ymm3, ymm7, ymm3
vmovdqu [{values} + 32], ymm2
vpbroadcastd ymm2, [{children} + 28]
vpmaddwd ymm2, ymm9, ymm2
vmovdqu [{values} + 64], ymm5
vmovdqu ymm5, [{values} + 288]
vpaddd ymm6, ymm6, ymm14
vmovdqu [{values} + 96], ymm12
vpbroadcastd ymm12, [{children} + 16]
vpaddd ymm3, ymm3, ymm14
vpxor ymm6, ymm6, ymm14
vpmaddwd ymm7, ymm7, ymm12
vpxor ymm12, ymm14, [{values} + 320]
vpmaddwd ymm0, ymm12, ymm0
vpaddd ymm2, ymm2, ymm14
vpxor ymm3, ymm3, ymm14
vpmaddwd ymm6, ymm6, ymm15
vpmaddwd ymm3, ymm3, ymm15
vpxor ymm2, ymm2, ymm14
vpmaddwd ymm12, ymm12, ymm11
vpsignd ymm11, ymm13, ymm5
vpsubd ymm5, ymm5, ymm11
vpbroadcastd ymm11, [{parents} + 24]
vpmaddwd ymm2, ymm2, ymm15
vpmaddwd ymm1, ymm1, ymm11
vpaddd ymm0, ymm0, ymm14
vpxor ymm0, ymm0, ymm14
vpaddd ymm3, ymm3, ymm7
vpbroadcastd ymm7, [{children} + 24]
vpmaddwd ymm9, ymm9, ymm7
vmovdqu ymm7, [{values} + 128]
vpmaddwd ymm0, ymm0, ymm15
vpaddd ymm6, ymm6, ymm1
vpaddd ymm1, ymm5, ymm10
vpsubd ymm5, ymm5, ymm10
vpbroadcastd ymm10, [{children} + 36]
vpxor ymm1, ymm14, ymm1
vpxor ymm5, ymm14, ymm5
vpmaddwd ymm10, ymm1, ymm10
vpaddd ymm2, ymm2, ymm9
vpsignd ymm9, ymm13, ymm7
vpaddd ymm0, ymm0, ymm12
vpbroadcastd ymm12, [{children} + 44]
vpsubd ymm7, ymm7, ymm9
vpmaddwd ymm9, ymm5, ymm12
vpaddd ymm12, ymm7, ymm4
vpsubd ymm7, ymm7, ymm4
vpsignd ymm4, ymm13, ymm12
vpaddd ymm10, ymm10, ymm14
vpsubd ymm12, ymm12, ymm4
vpsignd ymm4, ymm13, ymm7
vpaddd ymm9, ymm9, ymm14
vpxor ymm10, ymm10, ymm14
vpsubd ymm7, ymm7, ymm4
vpmaddwd ymm4, ymm10, ymm15
vpxor ymm10, ymm9, ymm14
vpaddd ymm9, ymm12, ymm3
vpsubd ymm12, ymm12, ymm3
vpaddd ymm3, ymm7, ymm2
vpsubd ymm7, ymm7, ymm2
vmovdqu ymm2, [{values} + 416]
vpmaddwd ymm10, ymm10, ymm15
vmovdqu [{values} + 128], ymm9
vpxor ymm9, ymm14, [{values} + 448]
vmovdqu [{values} + 160], ymm12
vpsignd ymm12, ymm13, ymm2
vpmaddwd ymm8, ymm9, ymm8
vpsubd ymm2, ymm2, ymm12
vpbroadcastd ymm12, [{children} + 32]
vpmaddwd ymm9, ymm9, ymm11
vpbroadcastd ymm11, [{children} + 40]
vmovdqu [{values} + 192], ymm3
vpaddd ymm3, ymm2, ymm6
vpsubd ymm2, ymm2, ymm6
vmovdqu ymm6, [{values} + 256]
vpmaddwd ymm1, ymm1, ymm12
vpbroadcastd ymm12, [{children} + 52]
vpmaddwd ymm5, ymm5, ymm11
vpxor ymm11, ymm14, ymm3
vpsignd ymm3, ymm13, ymm6
vpxor ymm2, ymm14, ymm2
vmovdqu [{values} + 224], ymm7
vpbroadcastd ymm7, [{children} + 60]
vpaddd ymm8, ymm8, ymm14
vpmaddwd ymm12, ymm11, ymm12
vpsubd ymm6, ymm6, ymm3
vpmaddwd ymm3, ymm2, ymm7
vpbroadcastd ymm7, [{children} + 48]
vpxor ymm8, ymm8, ymm14
vpaddd ymm4, ymm4, ymm1
vpaddd ymm1, ymm6, ymm0
vpsubd ymm6, ymm6, ymm0
vpbroadcastd ymm0, [{children} + 56]
vpmaddwd ymm8, ymm8, ymm15
vpaddd ymm10, ymm10, ymm5
vpsignd ymm5, ymm13, ymm1
vpmaddwd ymm11, ymm11, ymm7
vmovdqu ymm7, [{values} + 384]
vpaddd ymm12, ymm12, ymm14
vpsubd ymm1, ymm1, ymm5
vpsignd ymm5, ymm13, ymm6
vpaddd ymm3, ymm3, ymm14
vpxor ymm12, ymm12, ymm14
vpsubd ymm6, ymm6, ymm5
vpxor ymm5, ymm3, ymm14
vpaddd ymm3, ymm1, ymm4
vpaddd ymm8, ymm8, ymm9
vpmaddwd ymm9, ymm12, ymm15
vpsubd ymm12, ymm1, ymm4
vpaddd ymm1, ymm6, ymm10
vmovdqu [{values} + 256], ymm3
vpsubd ymm4, ymm6, ymm10
vpsignd ymm3, ymm13, ymm7
vpmaddwd ymm6, ymm2, ymm0
vpmaddwd ymm10, ymm5, ymm15
vmovdqu [{values} + 288], ymm12
vpsubd ymm2, ymm7, ymm3
vmovdqu [{values} + 320], ymm1
vmovdqu [{values} + 352], ymm4
vpaddd ymm0, ymm2, ymm8
vpsubd ymm5, ymm2, ymm8
vpaddd ymm12, ymm9, ymm11
vpsignd ymm7, ymm13, ymm0
vpsignd ymm3, ymm13, ymm5
vpaddd ymm1, ymm10, ymm6
vpsubd ymm4, ymm0, ymm7
vpsubd ymm2, ymm5, ymm3
vpaddd ymm8, ymm4, ymm12
vpsubd ymm9, ymm4, ymm12
vpaddd ymm11, ymm2, ymm1
vpsubd ymm10, ymm2, ymm1
vmovdqu [{values} + 384], ymm8
vmovdqu [{values} + 416], ymm9
vmovdqu [{values} + 448], ymm11
vmovdqu [{values} + 480], ymm10
