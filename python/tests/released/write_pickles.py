"""Writes a release's pickles, which every later release must open.

Install the release's wheel, and name the folder after its commit:

    python write_pickles.py 52554ea

A folder has one file for each protocol, and is never written again.
"""

import pickle
import sys
from pathlib import Path

from exact_ntt import Negacyclic, Ntt, Poly, RnsRing, check_product, convolve

BN254 = 0x30644E72E131A029B85045B68181585D2833E84879B9709143E1F593F0000001


def objects() -> dict[str, object]:
    ring = RnsRing(4, [17, 2**64 - 2**32 + 1])
    return {
        "integer poly": Poly([1, 0, -(2**70), 3**200]),
        "zero poly": Poly([], 7),
        "word poly": Poly(range(-1, 140), 2**64 - 59),
        "wide poly": Poly([-1, 2], BN254),
        "ntt": Ntt(4, 17),
        "ntt with a root": Ntt(4, 17, root=4),
        "word ntt": Ntt(3, 2**61 - 1),
        "wide ntt": Ntt(2, BN254),
        "negacyclic": Negacyclic(256, 3329),
        "negacyclic with a root": Negacyclic(4, 17, root=8),
        "negacyclic without a transform": Negacyclic(3, 2**64),
        "ring": ring,
        "rns poly": ring([3, -4, 2**65, 0]),
        "transformed rns poly": ring([3, -4, 2**65, 0]).transform(),
        "agreement": check_product(2, 3, 6),
        "disagreement": check_product(2, 3, 7),
        "function": convolve,
        "method": Ntt(4, 17).forward,
    }


if __name__ == "__main__":
    folder = Path(__file__).parent / sys.argv[1]
    folder.mkdir()
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        (folder / f"protocol-{protocol}.pickle").write_bytes(pickle.dumps(objects(), protocol))
