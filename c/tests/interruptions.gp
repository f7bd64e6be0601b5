\\ gp leaves long calls on an alarm, and goes on. Then its threads compute side by side.
x = 3^(10^7); y = Mod(3, 2^61 - 1)^(10^7);
for(round = 1, 2, if(type(alarm(1, while(1, x * (x + 1)))) != "t_ERROR", quit(1)));
print(x * (x + 1) == y * (y + 1) && parsum(i = 1, 8, 3^(10^6 * i)) == sum(i = 1, 8, Mod(3, y.mod)^(10^6 * i)));
