/* Written by scripts/assemble. Do not edit. */
vmovshdup ymm0, [{windows} + 32]
vpbroadcastd ymm1, [{windows} + 256]
vmovdqu ymm2, [{windows} + 32]
vpbroadcastd ymm3, [{windows} + 260]
vpmuldq ymm4, ymm1, ymm0
vmovdqu ymm5, [{windows} + 28]
vpmuldq ymm6, ymm1, ymm2
vpmuldq ymm7, ymm3, ymm2
vpbroadcastd ymm8, [{windows} + 264]
vpmuldq ymm9, ymm3, ymm5
vmovdqu ymm10, [{windows} + 24]
vpmuldq ymm11, ymm8, ymm5
vmovshdup ymm12, [{windows} + 96]
vpmuldq ymm0, ymm8, ymm10
vpbroadcastd ymm1, [{windows} + 288]
vpbroadcastd ymm2, [{windows} + 268]
vmovdqu ymm3, [{windows} + 96]
vmovdqu ymm5, [{windows} + 20]
vpmuldq ymm8, ymm1, ymm12
vpmuldq ymm12, ymm2, ymm10
vpaddq ymm10, ymm4, ymm7
vpbroadcastd ymm4, [{windows} + 292]
vmovdqu ymm7, [{windows} + 92]
vpmuldq ymm1, ymm1, ymm3
vpmuldq ymm2, ymm2, ymm5
vpaddq ymm6, ymm6, ymm9
vpaddq ymm9, ymm10, ymm11
vpmuldq ymm10, ymm4, ymm7
vpbroadcastd ymm11, [{windows} + 272]
vpmuldq ymm4, ymm4, ymm3
vmovdqu ymm3, [{windows} + 16]
vpaddq ymm6, ymm6, ymm0
vpbroadcastd ymm0, [{windows} + 296]
vpmuldq ymm5, ymm11, ymm5
vpmuldq ymm11, ymm11, ymm3
vpaddq ymm9, ymm9, ymm12
vmovdqu ymm12, [{windows} + 88]
vpmuldq ymm7, ymm0, ymm7
vpmuldq ymm0, ymm0, ymm12
vpaddq ymm6, ymm6, ymm2
vpbroadcastd ymm2, [{windows} + 276]
vpmuldq ymm3, ymm2, ymm3
vpaddq ymm1, ymm1, ymm10
vmovdqu ymm10, [{windows} + 12]
vpaddq ymm8, ymm8, ymm4
vmovshdup ymm4, [{windows} + 160]
vpmuldq ymm2, ymm2, ymm10
vpaddq ymm6, ymm6, ymm11
vpbroadcastd ymm11, [{windows} + 320]
vpaddq ymm9, ymm9, ymm5
vpbroadcastd ymm5, [{windows} + 280]
vpmuldq ymm4, ymm11, ymm4
vpmuldq ymm10, ymm5, ymm10
vpaddq ymm1, ymm1, ymm0
vpbroadcastd ymm0, [{windows} + 300]
vpaddq ymm8, ymm8, ymm7
vmovdqu ymm7, [{windows} + 160]
vpmuldq ymm11, ymm11, ymm7
vpmuldq ymm12, ymm0, ymm12
vpaddq ymm9, ymm9, ymm3
vmovdqu ymm3, [{windows} + 84]
vpmuldq ymm0, ymm0, ymm3
vpaddq ymm6, ymm6, ymm2
vmovdqu ymm2, [{windows} + 8]
vpmuldq ymm5, ymm5, ymm2
vpaddq ymm9, ymm9, ymm10
vpbroadcastd ymm10, [{windows} + 284]
vpmuldq ymm2, ymm10, ymm2
vpmuldq ymm10, ymm10, [{windows} + 4]
vpaddq ymm8, ymm8, ymm12
vpbroadcastd ymm12, [{windows} + 324]
vpmuldq ymm7, ymm12, ymm7
vpaddq ymm1, ymm1, ymm0
vmovdqu ymm0, [{windows} + 156]
vpmuldq ymm12, ymm12, ymm0
vpaddq ymm6, ymm6, ymm5
vpbroadcastd ymm5, [{windows} + 304]
vpmuldq ymm3, ymm5, ymm3
vpaddq ymm6, ymm6, ymm10
vpaddq ymm10, ymm9, ymm2
vpaddq ymm9, ymm4, ymm7
vmovdqu ymm2, [{windows} + 80]
vpmuldq ymm4, ymm6, ymm15
vpmuldq ymm7, ymm10, ymm15
vshufps ymm6, ymm6, ymm10, 221
vpbroadcastd ymm10, [{windows} + 328]
vpmuldq ymm5, ymm5, ymm2
vpmuldq ymm0, ymm10, ymm0
vpaddq ymm11, ymm11, ymm12
vmovdqu ymm12, [{windows} + 152]
vpmuldq ymm10, ymm10, ymm12
vpaddq ymm8, ymm8, ymm3
vpbroadcastd ymm3, [{windows} + 308]
vpmuldq ymm2, ymm3, ymm2
vpmuldq ymm4, ymm4, ymm14
vpaddq ymm1, ymm1, ymm5
vmovdqu ymm5, [{windows} + 76]
vpaddq ymm9, ymm9, ymm0
vmovshdup ymm0, [{windows} + 224]
vpmuldq ymm7, ymm7, ymm14
vpmuldq ymm3, ymm3, ymm5
vpaddq ymm11, ymm11, ymm10
vpbroadcastd ymm10, [{windows} + 352]
vpmuldq ymm0, ymm10, ymm0
vpaddq ymm8, ymm8, ymm2
vpbroadcastd ymm2, [{windows} + 332]
vpmuldq ymm12, ymm2, ymm12
vshufps ymm4, ymm4, ymm7, 221
vpsignd ymm7, ymm13, ymm6
vpaddq ymm1, ymm1, ymm3
vmovdqu ymm3, [{windows} + 224]
vpsubd ymm6, ymm6, ymm7
vpbroadcastd ymm7, [{windows} + 312]
vpmuldq ymm10, ymm10, ymm3
vpmuldq ymm5, ymm7, ymm5
vpsubd ymm6, ymm6, ymm4
vpaddq ymm4, ymm9, ymm12
vmovdqu ymm9, [{windows} + 148]
vpsignd ymm12, ymm13, ymm6
vpmuldq ymm2, ymm2, ymm9
vpsubd ymm6, ymm6, ymm12
vpbroadcastd ymm12, [{windows} + 356]
vpmuldq ymm3, ymm12, ymm3
vpaddq ymm8, ymm8, ymm5
vmovdqu ymm5, [{windows} + 72]
vpshufd ymm6, ymm6, 216
vpmuldq ymm7, ymm7, ymm5
vmovdqu [{products} + 0], ymm6
vpbroadcastd ymm6, [{windows} + 316]
vpmuldq ymm5, ymm6, ymm5
vpmuldq ymm6, ymm6, [{windows} + 68]
vpaddq ymm11, ymm11, ymm2
vmovdqu ymm2, [{windows} + 220]
vpmuldq ymm12, ymm12, ymm2
vpaddq ymm0, ymm0, ymm3
vpbroadcastd ymm3, [{windows} + 336]
vpmuldq ymm9, ymm3, ymm9
vpaddq ymm1, ymm1, ymm7
vmovdqu ymm7, [{windows} + 144]
vpmuldq ymm3, ymm3, ymm7
vpaddq ymm1, ymm1, ymm6
vpaddq ymm6, ymm8, ymm5
vpaddq ymm8, ymm10, ymm12
vpbroadcastd ymm5, [{windows} + 360]
vpmuldq ymm10, ymm1, ymm15
vpmuldq ymm12, ymm6, ymm15
vshufps ymm1, ymm1, ymm6, 221
vmovdqu ymm6, [{windows} + 216]
vpmuldq ymm2, ymm5, ymm2
vpmuldq ymm5, ymm5, ymm6
vpaddq ymm4, ymm4, ymm9
vpbroadcastd ymm9, [{windows} + 340]
vpmuldq ymm7, ymm9, ymm7
vpaddq ymm11, ymm11, ymm3
vmovdqu ymm3, [{windows} + 140]
vpmuldq ymm9, ymm9, ymm3
vpmuldq ymm10, ymm10, ymm14
vpaddq ymm8, ymm8, ymm5
vpbroadcastd ymm5, [{windows} + 364]
vpaddq ymm0, ymm0, ymm2
vmovdqu ymm2, [{windows} + 212]
vpmuldq ymm12, ymm12, ymm14
vpmuldq ymm6, ymm5, ymm6
vpmuldq ymm5, ymm5, ymm2
vpaddq ymm4, ymm4, ymm7
vpbroadcastd ymm7, [{windows} + 344]
vpmuldq ymm3, ymm7, ymm3
vpaddq ymm11, ymm11, ymm9
vmovdqu ymm9, [{windows} + 136]
vpmuldq ymm7, ymm7, ymm9
vshufps ymm10, ymm10, ymm12, 221
vpsignd ymm12, ymm13, ymm1
vpaddq ymm8, ymm8, ymm5
vpbroadcastd ymm5, [{windows} + 368]
vpaddq ymm0, ymm0, ymm6
vmovdqu ymm6, [{windows} + 208]
vpsubd ymm1, ymm1, ymm12
vpmuldq ymm12, ymm5, ymm6
vpmuldq ymm5, ymm5, ymm2
vpbroadcastd ymm2, [{windows} + 348]
vpaddq ymm4, ymm4, ymm3
vpbroadcastd ymm3, [{windows} + 372]
vpsubd ymm1, ymm1, ymm10
vpmuldq ymm10, ymm2, ymm9
vpmuldq ymm9, ymm2, [{windows} + 132]
vpaddq ymm2, ymm11, ymm7
vmovdqu ymm11, [{windows} + 204]
vpsignd ymm7, ymm13, ymm1
vpmuldq ymm6, ymm3, ymm6
vpmuldq ymm3, ymm3, ymm11
vpsubd ymm1, ymm1, ymm7
vpbroadcastd ymm7, [{windows} + 376]
vpmuldq ymm11, ymm7, ymm11
vpaddq ymm8, ymm8, ymm12
vmovdqu ymm12, [{windows} + 200]
vpaddq ymm0, ymm0, ymm5
vpbroadcastd ymm5, [{windows} + 380]
vpshufd ymm1, ymm1, 216
vpmuldq ymm7, ymm7, ymm12
vpmuldq ymm12, ymm5, ymm12
vpaddq ymm2, ymm2, ymm9
vpaddq ymm9, ymm4, ymm10
vmovdqu [{products} + 32], ymm1
vpmuldq ymm4, ymm5, [{windows} + 196]
vpaddq ymm10, ymm8, ymm3
vpaddq ymm1, ymm0, ymm6
vpmuldq ymm5, ymm2, ymm15
vpmuldq ymm8, ymm9, ymm15
vpaddq ymm3, ymm1, ymm11
vshufps ymm0, ymm2, ymm9, 221
vpaddq ymm6, ymm10, ymm7
vpaddq ymm1, ymm3, ymm12
vpsignd ymm11, ymm13, ymm0
vpaddq ymm2, ymm6, ymm4
vpmuldq ymm9, ymm1, ymm15
vpmuldq ymm10, ymm5, ymm14
vpsubd ymm7, ymm0, ymm11
vpmuldq ymm3, ymm2, ymm15
vpmuldq ymm12, ymm8, ymm14
vshufps ymm6, ymm2, ymm1, 221
vpsignd ymm4, ymm13, ymm6
vpmuldq ymm5, ymm9, ymm14
vpsubd ymm0, ymm6, ymm4
vpmuldq ymm11, ymm3, ymm14
vshufps ymm8, ymm10, ymm12, 221
vpsubd ymm2, ymm7, ymm8
vpsignd ymm1, ymm13, ymm2
vshufps ymm9, ymm11, ymm5, 221
vpsubd ymm6, ymm2, ymm1
vpsubd ymm4, ymm0, ymm9
vpshufd ymm3, ymm6, 216
vpsignd ymm10, ymm13, ymm4
vmovdqu [{products} + 64], ymm3
vpsubd ymm12, ymm4, ymm10
vpshufd ymm7, ymm12, 216
vmovdqu [{products} + 96], ymm7
