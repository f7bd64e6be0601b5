/* Written by scripts/assemble. Do not edit. */
vpbroadcastd ymm0, [{factors} + 0]
vmovdqu ymm1, [{windows} + 32]
vmovshdup ymm2, [{windows} + 32]
vpbroadcastd ymm3, [{factors} + 4]
vpmuldq ymm4, ymm0, ymm1
vmovdqu ymm5, [{windows} + 28]
vpmuldq ymm6, ymm0, ymm2
vpmuldq ymm7, ymm3, ymm1
vpbroadcastd ymm8, [{factors} + 8]
vpmuldq ymm9, ymm3, ymm5
vmovdqu ymm10, [{windows} + 24]
vpmuldq ymm11, ymm8, ymm5
vpbroadcastd ymm12, [{factors} + 12]
vpmuldq ymm0, ymm8, ymm10
vmovdqu ymm2, [{windows} + 20]
vpmuldq ymm1, ymm12, ymm10
vpbroadcastd ymm3, [{factors} + 32]
vpmuldq ymm5, ymm12, ymm2
vmovdqu ymm8, [{windows} + 96]
vmovshdup ymm10, [{windows} + 96]
vpaddq ymm12, ymm6, ymm7
vpaddq ymm6, ymm4, ymm9
vpbroadcastd ymm7, [{factors} + 16]
vmovdqu ymm4, [{windows} + 16]
vpmuldq ymm9, ymm3, ymm8
vpmuldq ymm3, ymm3, ymm10
vpaddq ymm10, ymm12, ymm11
vpbroadcastd ymm12, [{factors} + 36]
vmovdqu ymm11, [{windows} + 92]
vpmuldq ymm2, ymm7, ymm2
vpmuldq ymm7, ymm7, ymm4
vpaddq ymm6, ymm6, ymm0
vpaddq ymm0, ymm10, ymm1
vpmuldq ymm10, ymm12, ymm11
vpmuldq ymm1, ymm12, ymm8
vpbroadcastd ymm12, [{factors} + 20]
vmovdqu ymm8, [{windows} + 12]
vpaddq ymm6, ymm6, ymm5
vpbroadcastd ymm5, [{factors} + 40]
vpmuldq ymm4, ymm12, ymm4
vpmuldq ymm12, ymm12, ymm8
vpmuldq ymm11, ymm5, ymm11
vpaddq ymm6, ymm6, ymm7
vmovdqu ymm7, [{windows} + 88]
vpaddq ymm0, ymm0, ymm2
vpbroadcastd ymm2, [{factors} + 24]
vpmuldq ymm5, ymm5, ymm7
vpmuldq ymm8, ymm2, ymm8
vpaddq ymm9, ymm9, ymm10
vmovdqu ymm10, [{windows} + 8]
vpaddq ymm3, ymm3, ymm1
vpbroadcastd ymm1, [{factors} + 44]
vpmuldq ymm2, ymm2, ymm10
vpmuldq ymm7, ymm1, ymm7
vpaddq ymm6, ymm6, ymm12
vmovdqu ymm12, [{windows} + 84]
vpaddq ymm0, ymm0, ymm4
vpbroadcastd ymm4, [{factors} + 64]
vpmuldq ymm1, ymm1, ymm12
vpaddq ymm3, ymm3, ymm11
vpbroadcastd ymm11, [{factors} + 28]
vpmuldq ymm10, ymm11, ymm10
vpmuldq ymm11, ymm11, [{windows} + 4]
vpaddq ymm9, ymm9, ymm5
vmovdqu ymm5, [{windows} + 160]
vpaddq ymm0, ymm0, ymm8
vmovshdup ymm8, [{windows} + 160]
vpaddq ymm6, ymm6, ymm2
vpbroadcastd ymm2, [{factors} + 48]
vpaddq ymm3, ymm3, ymm7
vpmuldq ymm7, ymm4, ymm5
vpmuldq ymm4, ymm4, ymm8
vmovdqu ymm8, [{windows} + 80]
vpmuldq ymm12, ymm2, ymm12
vpaddq ymm9, ymm9, ymm1
vpbroadcastd ymm1, [{factors} + 68]
vpmuldq ymm2, ymm2, ymm8
vpmuldq ymm5, ymm1, ymm5
vpaddq ymm6, ymm6, ymm11
vpaddq ymm11, ymm0, ymm10
vpmuldq ymm0, ymm6, ymm15
vpmuldq ymm10, ymm11, ymm15
vshufps ymm6, ymm6, ymm11, 221
vmovdqu ymm11, [{windows} + 156]
vpmuldq ymm1, ymm1, ymm11
vpaddq ymm3, ymm3, ymm12
vpbroadcastd ymm12, [{factors} + 52]
vpmuldq ymm8, ymm12, ymm8
vpaddq ymm9, ymm9, ymm2
vmovdqu ymm2, [{windows} + 76]
vpaddq ymm4, ymm4, ymm5
vpbroadcastd ymm5, [{factors} + 72]
vpmuldq ymm12, ymm12, ymm2
vpmuldq ymm11, ymm5, ymm11
vpaddq ymm7, ymm7, ymm1
vmovdqu ymm1, [{windows} + 152]
vpmuldq ymm0, ymm0, ymm13
vpmuldq ymm10, ymm10, ymm13
vpmuldq ymm5, ymm5, ymm1
vpaddq ymm3, ymm3, ymm8
vpbroadcastd ymm8, [{factors} + 56]
vpmuldq ymm2, ymm8, ymm2
vpaddq ymm9, ymm9, ymm12
vmovdqu ymm12, [{windows} + 72]
vpaddq ymm4, ymm4, ymm11
vpbroadcastd ymm11, [{factors} + 76]
vpmuldq ymm8, ymm8, ymm12
vpmuldq ymm1, ymm11, ymm1
vshufps ymm0, ymm0, ymm10, 221
vpsignd ymm10, ymm13, ymm6
vpaddq ymm7, ymm7, ymm5
vmovdqu ymm5, [{windows} + 148]
vpsubd ymm6, ymm6, ymm10
vpbroadcastd ymm10, [{factors} + 96]
vpmuldq ymm11, ymm11, ymm5
vpaddq ymm3, ymm3, ymm2
vpbroadcastd ymm2, [{factors} + 60]
vpsubd ymm6, ymm6, ymm0
vpmuldq ymm0, ymm2, ymm12
vpmuldq ymm12, ymm2, [{windows} + 68]
vpaddq ymm2, ymm9, ymm8
vmovdqu ymm9, [{windows} + 224]
vpaddq ymm8, ymm4, ymm1
vmovshdup ymm4, [{windows} + 224]
vpsignd ymm1, ymm13, ymm6
vpmuldq ymm4, ymm10, ymm4
vpmuldq ymm10, ymm10, ymm9
vpaddq ymm7, ymm7, ymm11
vpbroadcastd ymm11, [{factors} + 80]
vpsubd ymm6, ymm6, ymm1
vmovdqu ymm1, [{windows} + 144]
vpmuldq ymm5, ymm11, ymm5
vpmuldq ymm11, ymm11, ymm1
vpaddq ymm2, ymm2, ymm12
vpbroadcastd ymm12, [{factors} + 100]
vpaddq ymm3, ymm3, ymm0
vpmuldq ymm0, ymm12, ymm9
vpmuldq ymm9, ymm2, ymm15
vshufps ymm2, ymm2, ymm3, 221
vpshufd ymm6, ymm6, 216
vpmuldq ymm3, ymm3, ymm15
vmovdqu [{products} + 0], ymm6
vmovdqu ymm6, [{windows} + 220]
vpmuldq ymm12, ymm12, ymm6
vpaddq ymm7, ymm7, ymm11
vpbroadcastd ymm11, [{factors} + 84]
vpaddq ymm8, ymm8, ymm5
vmovdqu ymm5, [{windows} + 140]
vpmuldq ymm1, ymm11, ymm1
vpmuldq ymm11, ymm11, ymm5
vpaddq ymm4, ymm4, ymm0
vpbroadcastd ymm0, [{factors} + 104]
vpmuldq ymm6, ymm0, ymm6
vpmuldq ymm9, ymm9, ymm13
vpaddq ymm10, ymm10, ymm12
vmovdqu ymm12, [{windows} + 216]
vpmuldq ymm3, ymm3, ymm13
vpmuldq ymm0, ymm0, ymm12
vpaddq ymm7, ymm7, ymm11
vpbroadcastd ymm11, [{factors} + 88]
vpaddq ymm8, ymm8, ymm1
vmovdqu ymm1, [{windows} + 136]
vpmuldq ymm5, ymm11, ymm5
vpmuldq ymm11, ymm11, ymm1
vpaddq ymm4, ymm4, ymm6
vpbroadcastd ymm6, [{factors} + 108]
vpmuldq ymm12, ymm6, ymm12
vshufps ymm9, ymm9, ymm3, 221
vpsignd ymm3, ymm13, ymm2
vpaddq ymm10, ymm10, ymm0
vmovdqu ymm0, [{windows} + 212]
vpsubd ymm2, ymm2, ymm3
vpbroadcastd ymm3, [{factors} + 92]
vpmuldq ymm6, ymm6, ymm0
vpmuldq ymm1, ymm3, ymm1
vpaddq ymm7, ymm7, ymm11
vpbroadcastd ymm11, [{factors} + 112]
vpaddq ymm8, ymm8, ymm5
vmovdqu ymm5, [{windows} + 208]
vpmuldq ymm3, ymm3, [{windows} + 132]
vpmuldq ymm0, ymm11, ymm0
vpaddq ymm4, ymm4, ymm12
vpbroadcastd ymm12, [{factors} + 116]
vpsubd ymm2, ymm2, ymm9
vpmuldq ymm9, ymm11, ymm5
vpmuldq ymm11, ymm12, ymm5
vpsignd ymm5, ymm13, ymm2
vpaddq ymm10, ymm10, ymm6
vmovdqu ymm6, [{windows} + 204]
vpaddq ymm8, ymm8, ymm1
vpbroadcastd ymm1, [{factors} + 120]
vpsubd ymm2, ymm2, ymm5
vpmuldq ymm5, ymm12, ymm6
vmovdqu ymm12, [{windows} + 200]
vpaddq ymm7, ymm7, ymm3
vpmuldq ymm3, ymm1, ymm6
vpaddq ymm6, ymm4, ymm0
vpbroadcastd ymm4, [{factors} + 124]
vpmuldq ymm0, ymm1, ymm12
vpaddq ymm1, ymm10, ymm9
vpmuldq ymm10, ymm7, ymm15
vpaddq ymm9, ymm6, ymm11
vpmuldq ymm6, ymm8, ymm15
vpmuldq ymm11, ymm4, [{windows} + 196]
vshufps ymm7, ymm7, ymm8, 221
vpshufd ymm8, ymm2, 216
vpmuldq ymm2, ymm4, ymm12
vpaddq ymm4, ymm1, ymm5
vpaddq ymm12, ymm9, ymm3
vpsignd ymm1, ymm13, ymm7
vmovdqu [{products} + 32], ymm8
vpaddq ymm5, ymm4, ymm0
vpmuldq ymm9, ymm10, ymm13
vpsubd ymm3, ymm7, ymm1
vpmuldq ymm8, ymm6, ymm13
vpaddq ymm4, ymm5, ymm11
vpaddq ymm0, ymm12, ymm2
vpmuldq ymm10, ymm4, ymm15
vpmuldq ymm7, ymm0, ymm15
vshufps ymm1, ymm4, ymm0, 221
vshufps ymm6, ymm9, ymm8, 221
vpsignd ymm5, ymm13, ymm1
vpsubd ymm11, ymm3, ymm6
vpmuldq ymm12, ymm10, ymm13
vpsubd ymm2, ymm1, ymm5
vpmuldq ymm4, ymm7, ymm13
vpsignd ymm0, ymm13, ymm11
vpsubd ymm9, ymm11, ymm0
vpshufd ymm8, ymm9, 216
vshufps ymm3, ymm12, ymm4, 221
vmovdqu [{products} + 64], ymm8
vpsubd ymm6, ymm2, ymm3
vpsignd ymm10, ymm13, ymm6
vpsubd ymm1, ymm6, ymm10
vpshufd ymm5, ymm1, 216
vmovdqu [{products} + 96], ymm5
