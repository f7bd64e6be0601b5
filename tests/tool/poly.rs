//! `poly`.

use crate::harness::run;

#[test]
fn each_operation_gives_its_known_result() {
    let cases = [
        ("add 1,2,3 4,5", "5 7 3"),
        ("sub 1,2,3 1,2,3", "0"),
        ("mul 1,1 -1,1", "-1 0 1"),
        ("mul 1,1 -1,1 --mod 7", "6 0 1"),
        ("mul 1,1 -1,1 --mod 2^64", "18446744073709551615 0 1"),
        ("product 1,1 2,1 [-3,1] -1 --pretty", "-x^3 + 7x + 6"),
        ("div 5,0,0,1 -1,1", "1 1 1\n6"),
        ("pow 1,1 4", "1 4 6 4 1"),
        ("pow 1,1 10^18 --terms 3 --mod 10^9+7", "1 49 1176"),
        ("eval 0,18,-15,3 0,1,2,3,4", "0 6 0 0 24"),
        ("interpolate 0,1,2,3 0,6,0,0 --pretty", "3x^3 - 15x^2 + 18x"),
        ("interpolate 0,1,2,3 0,6,0,0 --mod 101", "0 18 86 3"),
        ("derivative 0,18,-15,3", "18 -30 9"),
        ("integral 18,-30,9", "0 18 -15 3"),
        ("shift 0,0,1 -3", "9 -6 1"),
        ("gcd -1,0,1 1,2,1 --mod 101", "1 1"),
        ("gcd -1,0,1 1,2,1 --mod 101 --extended", "1 1\n50\n51"),
        ("roots 1,0,1 --mod 13", "5 8"),
        ("roots 1,0,1 --mod 11", ""),
        ("factor 1,1,0,1,1 --mod 2 --pretty", "x + 1\nx + 1\nx^2 + x + 1"),
        ("factor 3,3 --mod 5", "3\n1 1"),
        ("inverse 1,-1,-1 --terms 7", "1 1 2 3 5 8 13"),
        ("inverse 2,1 --terms 4 --mod 15", "8 11 2 14"),
        ("inverse 1,0,0", "1 0 0"),
        ("log 1,1 --terms 4 --mod 7", "0 1 3 5"),
        ("exp 0,1 --terms 4 --mod 7", "1 1 4 6"),
        ("sqrt 1,-4 --terms 5", "1 -2 -2 -4 -10"),
        ("compose x^2+1 x-1 --pretty", "x^2 - 2x + 2"),
        ("compose 1,1,1,1 0,1,1 --terms 5 --mod 7", "1 1 2 3 4"),
        ("compose 5 0", "5"),
        ("gcd 2x^2-2 4x^2+8x+4 --pretty", "2x + 2"),
        ("div 6x^2+5x+4 2x+1", "1 3\n3"),
        ("sqrt 9,12,4,0", "3 2 0 0"),
        ("pow 1,2 10^12 --mod 4", "1"),
        ("pow 1,2 10^12+1 --mod 4", "1 2"),
        ("pow 2x 100000 --terms 2", "0 0"),
        ("recurrence 101,-100 1,1 10^12", "1"),
        ("revert x-x^2 --terms 6", "0 1 1 2 5 14"),
        ("find-recurrence 0,1,1,2,3,5 --mod 101", "1 1"),
        ("find-recurrence 1,-2,4,-8 --mod 2^127-1", "170141183460469231731687303715884105725"),
        ("recurrence 1,1 0,1 100", "354224848179261915075"),
        ("recurrence 1,1 0,1 10^18 --mod 10^9+7", "209783453"),
    ];
    for (command, result) in cases {
        run(&format!("poly {command}")).prints(result);
    }
}

#[test]
fn refusals() {
    let cases = [
        ("div 1,2 0", "zero"),
        ("inverse 6,1 --mod 15", "6"),
        ("interpolate 4,4 1,2 --mod 7", "4"),
        ("interpolate 1,2 1 --mod 7", "expected 2"),
        ("roots 1,0,1", "--mod"),
        ("factor 1,0,1 --mod 15", "not prime"),
        ("pow 1,1 10^18", "over the limit"),
        ("exp 0,1 --terms 10^18 --mod 7", "over the limit"),
        ("integral 1,1", "needs fractions"),
        ("exp 0,1 --terms 4", "needs fractions"),
        ("inverse 2,1", "needs fractions"),
        ("div x^2 2x+1", "fractions"),
        ("sqrt 4,1", "fractions"),
        ("gcd x x --extended", "--mod"),
        ("pow 1,1,2 10^12 --mod 4", "over the limit"),
        ("recurrence 1,1 0,1 10^18", "--mod"),
        ("find-recurrence 1,2,4,8", "--mod"),
        ("revert 1,1 --mod 7", "constant"),
        ("compose x^100000 x^100000", "over the limit"),
        ("recurrence 1 1 -1", "the index is negative"),
        ("add 1,x 1", "the first polynomial: line 1, column 3"),
    ];
    for (command, cause) in cases {
        run(&format!("poly {command}")).fails(cause);
    }
}
