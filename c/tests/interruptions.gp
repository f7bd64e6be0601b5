\\ gp leaves long calls on an alarm, and cancels its threads in the middle of them.
x = 3^(10^7); p = 2^61 - 1;
for(round = 1, 2, if(type(alarm(1, while(1, x * (x + 1)))) != "t_ERROR", quit(1)));
for(round = 1, 10, parfor(i = 1, 8, (7^(10^5 * i^2))^2 % 11, rest, if(i <= 2, return)));
print(x * (x + 1) % p == Mod(3, p)^(10^7) * (Mod(3, p)^(10^7) + 1));
