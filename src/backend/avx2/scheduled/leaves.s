/* Written by scripts/assemble. Do not edit. */
vmovshdup ymm0, [{windows} + 32]
vpbroadcastd ymm1, [{factors} + 0]
vmovdqu ymm2, [{windows} + 32]
vpbroadcastd ymm3, [{factors} + 4]
vpmuldq ymm4, ymm1, ymm0
vmovdqu ymm5, [{windows} + 28]
vpmuldq ymm6, ymm1, ymm2
vpmuldq ymm7, ymm3, ymm2
vpbroadcastd ymm8, [{factors} + 8]
vpmuldq ymm9, ymm3, ymm5
vmovdqu ymm10, [{windows} + 24]
vpmuldq ymm11, ymm8, ymm5
vpbroadcastd ymm12, [{factors} + 12]
vpmuldq ymm0, ymm8, ymm10
vmovdqu ymm1, [{windows} + 20]
vpmuldq ymm2, ymm12, ymm10
vmovshdup ymm3, [{windows} + 96]
vpmuldq ymm5, ymm12, ymm1
vpbroadcastd ymm8, [{factors} + 32]
vmovdqu ymm10, [{windows} + 96]
vpaddq ymm12, ymm4, ymm7
vpaddq ymm4, ymm6, ymm9
vpbroadcastd ymm7, [{factors} + 16]
vmovdqu ymm6, [{windows} + 16]
vpmuldq ymm9, ymm8, ymm10
vpmuldq ymm8, ymm8, ymm3
vpaddq ymm3, ymm12, ymm11
vpbroadcastd ymm12, [{factors} + 36]
vmovdqu ymm11, [{windows} + 92]
vpmuldq ymm1, ymm7, ymm1
vpmuldq ymm7, ymm7, ymm6
vpaddq ymm4, ymm4, ymm0
vpaddq ymm0, ymm3, ymm2
vpmuldq ymm3, ymm12, ymm11
vpmuldq ymm2, ymm12, ymm10
vpbroadcastd ymm12, [{factors} + 20]
vmovdqu ymm10, [{windows} + 12]
vpaddq ymm4, ymm4, ymm5
vpbroadcastd ymm5, [{factors} + 40]
vpmuldq ymm6, ymm12, ymm6
vpmuldq ymm12, ymm12, ymm10
vpmuldq ymm11, ymm5, ymm11
vpaddq ymm4, ymm4, ymm7
vmovdqu ymm7, [{windows} + 88]
vpaddq ymm0, ymm0, ymm1
vpbroadcastd ymm1, [{factors} + 24]
vpmuldq ymm5, ymm5, ymm7
vpmuldq ymm10, ymm1, ymm10
vpaddq ymm9, ymm9, ymm3
vmovdqu ymm3, [{windows} + 8]
vpaddq ymm8, ymm8, ymm2
vpbroadcastd ymm2, [{factors} + 44]
vpmuldq ymm1, ymm1, ymm3
vpmuldq ymm7, ymm2, ymm7
vpaddq ymm4, ymm4, ymm12
vmovdqu ymm12, [{windows} + 84]
vpaddq ymm0, ymm0, ymm6
vmovshdup ymm6, [{windows} + 160]
vpmuldq ymm2, ymm2, ymm12
vpaddq ymm8, ymm8, ymm11
vpbroadcastd ymm11, [{factors} + 28]
vpmuldq ymm3, ymm11, ymm3
vpmuldq ymm11, ymm11, [{windows} + 4]
vpaddq ymm9, ymm9, ymm5
vpbroadcastd ymm5, [{factors} + 64]
vpaddq ymm0, ymm0, ymm10
vmovdqu ymm10, [{windows} + 160]
vpmuldq ymm6, ymm5, ymm6
vpaddq ymm4, ymm4, ymm1
vpbroadcastd ymm1, [{factors} + 48]
vpaddq ymm8, ymm8, ymm7
vmovdqu ymm7, [{windows} + 80]
vpmuldq ymm5, ymm5, ymm10
vpmuldq ymm12, ymm1, ymm12
vpaddq ymm9, ymm9, ymm2
vpbroadcastd ymm2, [{factors} + 68]
vpmuldq ymm1, ymm1, ymm7
vpmuldq ymm10, ymm2, ymm10
vpaddq ymm4, ymm4, ymm11
vpaddq ymm11, ymm0, ymm3
vpmuldq ymm0, ymm4, ymm15
vpmuldq ymm3, ymm11, ymm15
vshufps ymm4, ymm4, ymm11, 221
vmovdqu ymm11, [{windows} + 156]
vpmuldq ymm2, ymm2, ymm11
vpaddq ymm8, ymm8, ymm12
vpbroadcastd ymm12, [{factors} + 52]
vpmuldq ymm7, ymm12, ymm7
vpaddq ymm9, ymm9, ymm1
vmovdqu ymm1, [{windows} + 76]
vpaddq ymm6, ymm6, ymm10
vpbroadcastd ymm10, [{factors} + 72]
vpmuldq ymm12, ymm12, ymm1
vpmuldq ymm11, ymm10, ymm11
vpaddq ymm5, ymm5, ymm2
vmovdqu ymm2, [{windows} + 152]
vpmuldq ymm0, ymm0, ymm14
vpmuldq ymm3, ymm3, ymm14
vpmuldq ymm10, ymm10, ymm2
vpaddq ymm8, ymm8, ymm7
vpbroadcastd ymm7, [{factors} + 56]
vpmuldq ymm1, ymm7, ymm1
vpaddq ymm9, ymm9, ymm12
vmovdqu ymm12, [{windows} + 72]
vpaddq ymm6, ymm6, ymm11
vpbroadcastd ymm11, [{factors} + 76]
vpmuldq ymm7, ymm7, ymm12
vpmuldq ymm2, ymm11, ymm2
vshufps ymm0, ymm0, ymm3, 221
vpsignd ymm3, ymm13, ymm4
vpaddq ymm5, ymm5, ymm10
vmovdqu ymm10, [{windows} + 148]
vpsubd ymm4, ymm4, ymm3
vmovshdup ymm3, [{windows} + 224]
vpmuldq ymm11, ymm11, ymm10
vpaddq ymm8, ymm8, ymm1
vpbroadcastd ymm1, [{factors} + 60]
vpsubd ymm4, ymm4, ymm0
vpmuldq ymm0, ymm1, ymm12
vpmuldq ymm12, ymm1, [{windows} + 68]
vpaddq ymm1, ymm9, ymm7
vpbroadcastd ymm9, [{factors} + 96]
vpaddq ymm7, ymm6, ymm2
vmovdqu ymm6, [{windows} + 224]
vpmuldq ymm2, ymm9, ymm3
vpsignd ymm3, ymm13, ymm4
vpmuldq ymm9, ymm9, ymm6
vpaddq ymm5, ymm5, ymm11
vpbroadcastd ymm11, [{factors} + 80]
vpsubd ymm4, ymm4, ymm3
vmovdqu ymm3, [{windows} + 144]
vpmuldq ymm10, ymm11, ymm10
vpmuldq ymm11, ymm11, ymm3
vpaddq ymm1, ymm1, ymm12
vpbroadcastd ymm12, [{factors} + 100]
vpaddq ymm8, ymm8, ymm0
vpmuldq ymm0, ymm12, ymm6
vpmuldq ymm6, ymm1, ymm15
vshufps ymm1, ymm1, ymm8, 221
vpshufd ymm4, ymm4, 216
vpmuldq ymm8, ymm8, ymm15
vmovdqu [{products} + 0], ymm4
vmovdqu ymm4, [{windows} + 220]
vpmuldq ymm12, ymm12, ymm4
vpaddq ymm5, ymm5, ymm11
vpbroadcastd ymm11, [{factors} + 84]
vpaddq ymm7, ymm7, ymm10
vmovdqu ymm10, [{windows} + 140]
vpmuldq ymm3, ymm11, ymm3
vpmuldq ymm11, ymm11, ymm10
vpaddq ymm2, ymm2, ymm0
vpbroadcastd ymm0, [{factors} + 104]
vpmuldq ymm4, ymm0, ymm4
vpmuldq ymm6, ymm6, ymm14
vpaddq ymm9, ymm9, ymm12
vmovdqu ymm12, [{windows} + 216]
vpmuldq ymm8, ymm8, ymm14
vpmuldq ymm0, ymm0, ymm12
vpaddq ymm5, ymm5, ymm11
vpbroadcastd ymm11, [{factors} + 88]
vpaddq ymm7, ymm7, ymm3
vmovdqu ymm3, [{windows} + 136]
vpmuldq ymm10, ymm11, ymm10
vpmuldq ymm11, ymm11, ymm3
vpaddq ymm2, ymm2, ymm4
vpbroadcastd ymm4, [{factors} + 108]
vpmuldq ymm12, ymm4, ymm12
vshufps ymm6, ymm6, ymm8, 221
vpsignd ymm8, ymm13, ymm1
vpaddq ymm9, ymm9, ymm0
vmovdqu ymm0, [{windows} + 212]
vpsubd ymm1, ymm1, ymm8
vpbroadcastd ymm8, [{factors} + 92]
vpmuldq ymm4, ymm4, ymm0
vpmuldq ymm3, ymm8, ymm3
vpaddq ymm5, ymm5, ymm11
vpbroadcastd ymm11, [{factors} + 112]
vpaddq ymm7, ymm7, ymm10
vmovdqu ymm10, [{windows} + 208]
vpmuldq ymm8, ymm8, [{windows} + 132]
vpmuldq ymm0, ymm11, ymm0
vpaddq ymm2, ymm2, ymm12
vpbroadcastd ymm12, [{factors} + 116]
vpsubd ymm1, ymm1, ymm6
vpmuldq ymm6, ymm11, ymm10
vpmuldq ymm11, ymm12, ymm10
vpsignd ymm10, ymm13, ymm1
vpaddq ymm9, ymm9, ymm4
vmovdqu ymm4, [{windows} + 204]
vpaddq ymm7, ymm7, ymm3
vpbroadcastd ymm3, [{factors} + 120]
vpsubd ymm1, ymm1, ymm10
vpmuldq ymm10, ymm12, ymm4
vmovdqu ymm12, [{windows} + 200]
vpaddq ymm5, ymm5, ymm8
vpmuldq ymm8, ymm3, ymm4
vpaddq ymm4, ymm2, ymm0
vpbroadcastd ymm2, [{factors} + 124]
vpmuldq ymm0, ymm3, ymm12
vpaddq ymm3, ymm9, ymm6
vpmuldq ymm9, ymm5, ymm15
vpaddq ymm6, ymm4, ymm11
vpmuldq ymm4, ymm7, ymm15
vpmuldq ymm11, ymm2, [{windows} + 196]
vshufps ymm5, ymm5, ymm7, 221
vpshufd ymm7, ymm1, 216
vpmuldq ymm1, ymm2, ymm12
vpaddq ymm2, ymm3, ymm10
vpaddq ymm12, ymm6, ymm8
vpsignd ymm3, ymm13, ymm5
vmovdqu [{products} + 32], ymm7
vpaddq ymm10, ymm2, ymm0
vpmuldq ymm6, ymm9, ymm14
vpsubd ymm8, ymm5, ymm3
vpmuldq ymm7, ymm4, ymm14
vpaddq ymm2, ymm10, ymm11
vpaddq ymm0, ymm12, ymm1
vpmuldq ymm9, ymm2, ymm15
vpmuldq ymm5, ymm0, ymm15
vshufps ymm3, ymm2, ymm0, 221
vshufps ymm4, ymm6, ymm7, 221
vpsignd ymm10, ymm13, ymm3
vpsubd ymm11, ymm8, ymm4
vpmuldq ymm12, ymm9, ymm14
vpsubd ymm1, ymm3, ymm10
vpmuldq ymm2, ymm5, ymm14
vpsignd ymm0, ymm13, ymm11
vpsubd ymm6, ymm11, ymm0
vpshufd ymm7, ymm6, 216
vshufps ymm8, ymm12, ymm2, 221
vmovdqu [{products} + 64], ymm7
vpsubd ymm4, ymm1, ymm8
vpsignd ymm9, ymm13, ymm4
vpsubd ymm3, ymm4, ymm9
vpshufd ymm10, ymm3, 216
vmovdqu [{products} + 96], ymm10
