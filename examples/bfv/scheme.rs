//! Keys, encryption, the product of ciphertexts, and decryption.

use exact_ntt::modular::ntt_primes;
use exact_ntt::{BigInt, EvaluationForm, Result, RnsPoly, RnsRing, convolve};
use rand::{Rng, RngExt};

const DEGREE: usize = 8192;
/// t, the modulus of the plaintexts.
const PLAIN: u64 = 65_537;
/// Q has this many primes of 54 bits.
const PRIMES: usize = 4;
const SIGMA: f64 = 3.2;
/// Relinearization cuts a polynomial into digits of this many bits. Fewer add less noise, and take
/// more time and a larger key.
const DIGIT_BITS: u32 = 27;

type Values = RnsPoly<EvaluationForm>;

/// c₀ + c₁·secret is the message times Q/t, plus noise.
type Ciphertext = [Values; 2];

struct Rings {
    plain: RnsRing,
    /// Modulo Q.
    cipher: RnsRing,
    /// Large enough that products of centred coefficients modulo Q do not wrap around.
    product: RnsRing,
}

impl Rings {
    fn new() -> Result<Self> {
        let product = RnsRing::new(DEGREE, &ntt_primes(54, 2 * DEGREE as u64, 2 * PRIMES + 1)?)?;
        Ok(Self {
            plain: RnsRing::new(DEGREE, &[PLAIN])?,
            cipher: product.prefix(PRIMES)?,
            product,
        })
    }

    /// A ciphertext whose c₀ + c₁·secret is `payload`, plus noise.
    fn hide(&self, payload: Values, secret: &Values, rng: &mut impl Rng) -> Result<Ciphertext> {
        let mask: Values = self.cipher.sample_uniform(rng)?;
        let noise = self.cipher.sample_gaussian(SIGMA, rng)?.into_evaluations()?;
        Ok([payload + noise - &mask * secret, mask])
    }

    fn encrypt(&self, message: &[u64], secret: &Values, rng: &mut impl Rng) -> Result<Ciphertext> {
        let message: RnsPoly = self.plain.from_residues(message)?;
        let scaled = message.scale_rounded(self.cipher.modulus(), &PLAIN.into(), &self.cipher)?;
        self.hide(scaled.into_evaluations()?, secret, rng)
    }

    fn decrypt(&self, [c0, c1]: &Ciphertext, secret: &Values) -> Result<Vec<u64>> {
        let noisy = (c1 * secret + c0).into_coefficients()?;
        let message = noisy.scale_rounded(&PLAIN.into(), self.cipher.modulus(), &self.plain)?;
        Ok(message.residues().to_vec())
    }

    /// The secret's square times each entry of the gadget, hidden under the secret.
    fn relinearization_key(&self, secret: &Values, rng: &mut impl Rng) -> Result<Vec<Ciphertext>> {
        let hide = |entry: &BigInt| self.hide((secret * secret).scaled(entry), secret, rng);
        self.cipher.gadget(DIGIT_BITS)?.iter().map(hide).collect()
    }

    fn multiply(&self, a: &Ciphertext, b: &Ciphertext, key: &[Ciphertext]) -> Result<Ciphertext> {
        // The product over the integers has three parts, for 1, the secret and its square.
        let lift = |part: &Values| part.to_ring(&self.product);
        let (a0, a1, b0, b1) = (lift(&a[0])?, lift(&a[1])?, lift(&b[0])?, lift(&b[1])?);
        // It holds Q/t twice, so scale it by t/Q.
        let scale = |part: Values| {
            part.into_coefficients()?.scale_rounded(
                &PLAIN.into(),
                self.cipher.modulus(),
                &self.cipher,
            )
        };
        let mut c0 = scale(&a0 * &b0)?.into_evaluations()?;
        let mut c1 = scale((a0 * &b1).add_product(&a1, &b0)?)?.into_evaluations()?;

        // The key turns each small digit of the third part into two parts again.
        for (digit, [k0, k1]) in scale(a1 * b1)?.decompose(DIGIT_BITS)?.into_iter().zip(key) {
            let digit = digit.into_evaluations()?;
            c0.add_product_assign(&digit, k0)?;
            c1.add_product_assign(&digit, k1)?;
        }
        Ok([c0, c1])
    }
}

/// Computes a·b and then (a·b)·a under encryption, and checks both against the plain products.
pub fn multiply_under_encryption() -> Result<()> {
    let (rings, mut rng) = (Rings::new()?, rand::rng());
    let secret = rings.cipher.sample_ternary(&mut rng)?.into_evaluations()?;
    let key = rings.relinearization_key(&secret, &mut rng)?;
    println!("degree {DEGREE}, Q of {} bits, t = {PLAIN}", rings.cipher.modulus().bits());

    let mut message = || (0..DEGREE).map(|_| rng.random_range(0..PLAIN)).collect::<Vec<_>>();
    let (a, mut expected) = (message(), message());
    let factor = rings.encrypt(&a, &secret, &mut rng)?;
    let mut product = rings.encrypt(&expected, &secret, &mut rng)?;
    for depth in 1..=2 {
        product = rings.multiply(&product, &factor, &key)?;
        expected = convolve::negacyclic(&expected, &a, DEGREE, PLAIN)?;
        assert!(rings.decrypt(&product, &secret)? == expected, "the noise has grown too large");
        println!("product {depth} decrypts to the plaintexts' product: {:?} …", &expected[..4]);
    }

    let stranger = rings.cipher.sample_ternary(&mut rng)?.into_evaluations()?;
    assert!(rings.decrypt(&product, &stranger)? != expected);
    Ok(())
}
