/* Written by scripts/assemble. Do not edit. */
vmovdqu ymm0, [{values} + 0]
vmovdqu ymm1, [{values} + 32]
vpsubd ymm2, ymm1, ymm0
vmovdqu ymm3, [{values} + 64]
vmovdqu ymm4, [{values} + 96]
vpaddd ymm5, ymm0, ymm1
vpaddd ymm6, ymm2, ymm14
vpbroadcastd ymm7, [{children} + 60]
vpsubd ymm8, ymm4, ymm3
vpbroadcastd ymm9, [{children} + 52]
vpsignd ymm10, ymm13, ymm5
vpaddd ymm11, ymm3, ymm4
vpxor ymm12, ymm14, ymm6
vpaddd ymm0, ymm8, ymm14
vpbroadcastd ymm1, [{children} + 56]
vmovdqu ymm2, [{values} + 128]
vpsubd ymm3, ymm5, ymm10
vpsignd ymm4, ymm13, ymm11
vpmaddwd ymm6, ymm12, ymm7
vpxor ymm8, ymm14, ymm0
vpmaddwd ymm5, ymm12, ymm1
vmovdqu ymm10, [{values} + 160]
vpbroadcastd ymm7, [{children} + 48]
vpsubd ymm0, ymm11, ymm4
vpmaddwd ymm12, ymm8, ymm9
vpsubd ymm1, ymm10, ymm2
vmovdqu ymm11, [{values} + 192]
vpmaddwd ymm4, ymm8, ymm7
vmovdqu ymm9, [{values} + 224]
vpsubd ymm8, ymm0, ymm3
vpaddd ymm7, ymm1, ymm14
vpaddd ymm1, ymm8, ymm14
vpbroadcastd ymm8, [{parents} + 28]
vpaddd ymm2, ymm2, ymm10
vpbroadcastd ymm10, [{children} + 44]
vpaddd ymm3, ymm3, ymm0
vpaddd ymm0, ymm6, ymm14
vpxor ymm6, ymm14, ymm7
vpsubd ymm7, ymm9, ymm11
vpxor ymm1, ymm14, ymm1
vpxor ymm0, ymm0, ymm14
vpaddd ymm12, ymm12, ymm14
vpmaddwd ymm10, ymm6, ymm10
vpaddd ymm7, ymm7, ymm14
vpmaddwd ymm0, ymm0, ymm15
vpxor ymm12, ymm12, ymm14
vpxor ymm7, ymm14, ymm7
vpaddd ymm11, ymm11, ymm9
vpbroadcastd ymm9, [{children} + 36]
vpmaddwd ymm12, ymm12, ymm15
vpmaddwd ymm9, ymm7, ymm9
vpaddd ymm10, ymm10, ymm14
vpaddd ymm0, ymm0, ymm5
vpxor ymm5, ymm10, ymm14
vpmaddwd ymm10, ymm1, ymm8
vpaddd ymm12, ymm12, ymm4
vpmaddwd ymm4, ymm5, ymm15
vpaddd ymm5, ymm9, ymm14
vpbroadcastd ymm9, [{parents} + 24]
vpxor ymm5, ymm5, ymm14
vpmaddwd ymm1, ymm1, ymm9
vpmaddwd ymm5, ymm5, ymm15
vpaddd ymm10, ymm10, ymm14
vpxor ymm10, ymm10, ymm14
vpmaddwd ymm10, ymm10, ymm15
vpaddd ymm10, ymm10, ymm1
vpsignd ymm1, ymm13, ymm3
vpsubd ymm3, ymm3, ymm1
vpsubd ymm1, ymm12, ymm0
vpaddd ymm0, ymm0, ymm12
vpbroadcastd ymm12, [{children} + 40]
vmovdqu [{values} + 64], ymm10
vmovdqu ymm10, [{values} + 256]
vpmaddwd ymm6, ymm6, ymm12
vmovdqu ymm12, [{values} + 288]
vpaddd ymm1, ymm1, ymm14
vmovdqu [{values} + 0], ymm3
vpbroadcastd ymm3, [{children} + 32]
vpxor ymm1, ymm14, ymm1
vpmaddwd ymm7, ymm7, ymm3
vpsubd ymm3, ymm12, ymm10
vpaddd ymm10, ymm10, ymm12
vmovdqu ymm12, [{values} + 320]
vpaddd ymm3, ymm3, ymm14
vpmaddwd ymm8, ymm1, ymm8
vpmaddwd ymm1, ymm1, ymm9
vmovdqu ymm9, [{values} + 352]
vpaddd ymm4, ymm4, ymm6
vpsignd ymm6, ymm13, ymm2
vpxor ymm3, ymm14, ymm3
vpsubd ymm2, ymm2, ymm6
vpbroadcastd ymm6, [{children} + 28]
vpaddd ymm5, ymm5, ymm7
vpsignd ymm7, ymm13, ymm11
vpmaddwd ymm6, ymm3, ymm6
vpaddd ymm8, ymm8, ymm14
vpsubd ymm11, ymm11, ymm7
vpbroadcastd ymm7, [{parents} + 20]
vpxor ymm8, ymm8, ymm14
vpmaddwd ymm8, ymm8, ymm15
vpaddd ymm6, ymm6, ymm14
vpxor ymm6, ymm6, ymm14
vpmaddwd ymm6, ymm6, ymm15
vpaddd ymm8, ymm8, ymm1
vpsignd ymm1, ymm13, ymm0
vpsubd ymm0, ymm0, ymm1
vpsubd ymm1, ymm11, ymm2
vmovdqu [{values} + 96], ymm8
vpbroadcastd ymm8, [{parents} + 16]
vpaddd ymm2, ymm2, ymm11
vpsubd ymm11, ymm9, ymm12
vpaddd ymm11, ymm11, ymm14
vpaddd ymm1, ymm1, ymm14
vmovdqu [{values} + 32], ymm0
vpaddd ymm0, ymm12, ymm9
vpbroadcastd ymm12, [{children} + 20]
vpxor ymm9, ymm14, ymm11
vpxor ymm11, ymm14, ymm1
vpmaddwd ymm1, ymm9, ymm12
vpmaddwd ymm12, ymm11, ymm7
vpmaddwd ymm11, ymm11, ymm8
vpaddd ymm1, ymm1, ymm14
vpaddd ymm12, ymm12, ymm14
vpxor ymm1, ymm1, ymm14
vpxor ymm12, ymm12, ymm14
vpmaddwd ymm1, ymm1, ymm15
vpmaddwd ymm12, ymm12, ymm15
vpaddd ymm12, ymm12, ymm11
vpsignd ymm11, ymm13, ymm2
vpsubd ymm2, ymm2, ymm11
vpsubd ymm11, ymm5, ymm4
vpaddd ymm4, ymm4, ymm5
vpbroadcastd ymm5, [{children} + 24]
vmovdqu [{values} + 192], ymm12
vmovdqu ymm12, [{values} + 384]
vpmaddwd ymm3, ymm3, ymm5
vmovdqu ymm5, [{values} + 416]
vpaddd ymm11, ymm11, ymm14
vmovdqu [{values} + 128], ymm2
vpbroadcastd ymm2, [{children} + 16]
vpxor ymm11, ymm14, ymm11
vpmaddwd ymm9, ymm9, ymm2
vpsubd ymm2, ymm5, ymm12
vpaddd ymm12, ymm12, ymm5
vmovdqu ymm5, [{values} + 448]
vpaddd ymm2, ymm2, ymm14
vpmaddwd ymm7, ymm11, ymm7
vpmaddwd ymm11, ymm11, ymm8
vmovdqu ymm8, [{values} + 480]
vpaddd ymm6, ymm6, ymm3
vpsignd ymm3, ymm13, ymm10
vpxor ymm2, ymm14, ymm2
vpsubd ymm10, ymm10, ymm3
vpbroadcastd ymm3, [{children} + 12]
vpaddd ymm1, ymm1, ymm9
vpsignd ymm9, ymm13, ymm0
vpmaddwd ymm3, ymm2, ymm3
vpaddd ymm7, ymm7, ymm14
vpsubd ymm0, ymm0, ymm9
vpbroadcastd ymm9, [{parents} + 12]
vpxor ymm7, ymm7, ymm14
vpmaddwd ymm7, ymm7, ymm15
vpaddd ymm3, ymm3, ymm14
vpxor ymm3, ymm3, ymm14
vpmaddwd ymm3, ymm3, ymm15
vpaddd ymm7, ymm7, ymm11
vpsignd ymm11, ymm13, ymm4
vpsubd ymm4, ymm4, ymm11
vpsubd ymm11, ymm0, ymm10
vmovdqu [{values} + 224], ymm7
vpbroadcastd ymm7, [{parents} + 8]
vpaddd ymm10, ymm10, ymm0
vpsubd ymm0, ymm8, ymm5
vpaddd ymm0, ymm0, ymm14
vpaddd ymm11, ymm11, ymm14
vmovdqu [{values} + 160], ymm4
vpaddd ymm4, ymm5, ymm8
vpbroadcastd ymm5, [{children} + 4]
vpxor ymm8, ymm14, ymm0
vpxor ymm0, ymm14, ymm11
vpmaddwd ymm11, ymm8, ymm5
vpmaddwd ymm5, ymm0, ymm9
vpmaddwd ymm0, ymm0, ymm7
vpaddd ymm11, ymm11, ymm14
vpaddd ymm5, ymm5, ymm14
vpxor ymm11, ymm11, ymm14
vpxor ymm5, ymm5, ymm14
vpmaddwd ymm11, ymm11, ymm15
vpmaddwd ymm5, ymm5, ymm15
vpaddd ymm5, ymm5, ymm0
vpsignd ymm0, ymm13, ymm10
vpsubd ymm10, ymm10, ymm0
vpsubd ymm0, ymm1, ymm6
vpaddd ymm6, ymm6, ymm1
vpbroadcastd ymm1, [{children} + 8]
vmovdqu [{values} + 320], ymm5
vpbroadcastd ymm5, [{children} + 0]
vpmaddwd ymm2, ymm2, ymm1
vpaddd ymm1, ymm0, ymm14
vpmaddwd ymm0, ymm8, ymm5
vpsignd ymm8, ymm13, ymm12
vpbroadcastd ymm5, [{parents} + 4]
vmovdqu [{values} + 256], ymm10
vpxor ymm10, ymm14, ymm1
vpsubd ymm1, ymm12, ymm8
vpsignd ymm12, ymm13, ymm4
vpsignd ymm8, ymm13, ymm6
vpmaddwd ymm9, ymm10, ymm9
vpsubd ymm4, ymm4, ymm12
vpmaddwd ymm12, ymm10, ymm7
vpsubd ymm10, ymm6, ymm8
vpbroadcastd ymm7, [{parents} + 0]
vpaddd ymm6, ymm3, ymm2
vpaddd ymm8, ymm11, ymm0
vpsubd ymm3, ymm4, ymm1
vmovdqu [{values} + 288], ymm10
vpaddd ymm2, ymm1, ymm4
vpaddd ymm11, ymm3, ymm14
vpsubd ymm0, ymm8, ymm6
vpsignd ymm10, ymm13, ymm2
vpaddd ymm1, ymm6, ymm8
vpaddd ymm4, ymm9, ymm14
vpxor ymm3, ymm14, ymm11
vpaddd ymm6, ymm0, ymm14
vpsubd ymm8, ymm2, ymm10
vpxor ymm9, ymm4, ymm14
vpmaddwd ymm11, ymm3, ymm5
vpxor ymm0, ymm14, ymm6
vpmaddwd ymm2, ymm3, ymm7
vmovdqu [{values} + 384], ymm8
vpmaddwd ymm10, ymm9, ymm15
vpmaddwd ymm4, ymm0, ymm5
vpsignd ymm6, ymm13, ymm1
vpmaddwd ymm3, ymm0, ymm7
vpsubd ymm8, ymm1, ymm6
vpaddd ymm9, ymm11, ymm14
vmovdqu [{values} + 416], ymm8
vpaddd ymm5, ymm10, ymm12
vpxor ymm0, ymm9, ymm14
vpaddd ymm7, ymm4, ymm14
vmovdqu [{values} + 352], ymm5
vpmaddwd ymm1, ymm0, ymm15
vpxor ymm6, ymm7, ymm14
vpmaddwd ymm11, ymm6, ymm15
vpaddd ymm8, ymm1, ymm2
vpaddd ymm10, ymm11, ymm3
vmovdqu [{values} + 448], ymm8
vmovdqu [{values} + 480], ymm10
