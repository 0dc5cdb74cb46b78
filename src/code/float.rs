//! Floats in the hexadecimal notation of C's `%a`, which is exact in both directions.

const FRACTION_BITS: u32 = 52;
const BIAS: i64 = 1023;

/// `number` as glibc's `printf("%a")` writes it.
pub fn to_hex(number: f64) -> String {
    let sign = if number.is_sign_negative() { "-" } else { "" };
    if !number.is_finite() {
        return format!("{sign}{}", if number.is_nan() { "nan" } else { "inf" });
    }
    let bits = number.abs().to_bits();
    let fraction = bits & ((1 << FRACTION_BITS) - 1);
    let (lead, exponent) = match (bits >> FRACTION_BITS) as i64 {
        0 if fraction == 0 => (0, 0),
        0 => (0, 1 - BIAS),
        biased => (1, biased - BIAS),
    };
    let digits = format!(".{fraction:013x}");
    format!("{sign}0x{lead}{}p{exponent:+}", digits.trim_end_matches('0').trim_end_matches('.'))
}

/// `number` as C's `printf("%.2f")` writes it.
pub fn to_fixed(number: f64) -> String {
    if number.is_finite() { format!("{number:.2}") } else { to_hex(number) }
}

/// `number` as C's `printf("%g")` writes it, except that a NaN has no sign.
pub fn to_general(number: f64) -> String {
    const DIGITS: i32 = 6;
    let scientific = format!("{number:.*e}", DIGITS as usize - 1);
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return scientific.to_lowercase();
    };
    let trimmed = |digits: &str| match digits.contains('.') {
        true => digits.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => digits.to_owned(),
    };
    match exponent.parse().unwrap_or(0) {
        exponent @ -4..DIGITS => trimmed(&format!("{number:.*}", (DIGITS - 1 - exponent) as usize)),
        exponent => format!("{}e{exponent:+03}", trimmed(mantissa)),
    }
}

/// The float nearest to `whole.fraction` in hexadecimal, times 2 to the `exponent`.
pub fn from_hex(whole: &[u8], fraction: &[u8], exponent: i64) -> f64 {
    let mut mantissa = 0_u64;
    let mut exponent = exponent.saturating_sub(4 * fraction.len() as i64);
    for digit in whole.iter().chain(fraction).filter_map(|&digit| char::from(digit).to_digit(16)) {
        if mantissa >> 60 == 0 {
            mantissa = mantissa << 4 | u64::from(digit);
        } else {
            // Digits this far down only matter for breaking a tie.
            mantissa |= u64::from(digit != 0);
            exponent = exponent.saturating_add(4);
        }
    }
    scale(mantissa, exponent.clamp(-5000, 5000))
}

/// `mantissa` times 2 to the `exponent`, rounded once, to even.
fn scale(mantissa: u64, exponent: i64) -> f64 {
    let Some(top_bit) = mantissa.checked_ilog2() else { return 0.0 };
    let magnitude = (exponent + i64::from(top_bit)).max(1 - BIAS);
    if magnitude > BIAS {
        return f64::INFINITY;
    }
    let surplus_bits = magnitude - i64::from(FRACTION_BITS) - exponent;
    let rounded = if surplus_bits <= 0 {
        mantissa << -surplus_bits
    } else {
        let (wide, unit) = (u128::from(mantissa), 1_u128 << surplus_bits.min(100));
        let is_odd = wide / unit % 2;
        ((wide + unit / 2 - 1 + is_odd) / unit) as u64
    };
    // The leading bit of `rounded` adds the last 1 to the exponent, and a carry one more.
    f64::from_bits((((magnitude + BIAS - 1) as u64) << FRACTION_BITS) + rounded)
}

/// A cursor over the text of a number.
pub struct Digits<'a>(pub &'a [u8]);

impl<'a> Digits<'a> {
    /// Takes `prefix` in any letter case, if the text starts with it.
    pub fn take(&mut self, prefix: &str) -> bool {
        let start = self.0.get(..prefix.len());
        let found = start.is_some_and(|start| start.eq_ignore_ascii_case(prefix.as_bytes()));
        self.0 = &self.0[if found { prefix.len() } else { 0 }..];
        found
    }

    /// Takes a sign, if there is one, and tells whether it is a minus.
    pub fn take_sign(&mut self) -> Option<bool> {
        if self.take("-") { Some(true) } else { self.take("+").then_some(false) }
    }

    /// Takes all the digits of the radix.
    pub fn take_digits(&mut self, radix: u32) -> &'a [u8] {
        let count = self.0.iter().take_while(|&&byte| char::from(byte).is_digit(radix)).count();
        let (digits, rest) = self.0.split_at(count);
        self.0 = rest;
        digits
    }
}

/// The value of `digits`, held at the ends of the range as C's `strtoll` does.
pub fn saturating_int(digits: &[u8], radix: u32, negative: bool) -> i64 {
    let digits = digits.iter().filter_map(|&digit| char::from(digit).to_digit(radix));
    let sign = if negative { -1 } else { 1 };
    digits.fold(0_i64, |value, digit| {
        value.saturating_mul(radix.into()).saturating_add(sign * i64::from(digit))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_are_written_as_in_c() {
        let written = [3.0, 0.0, -0.1, 5e-324, f64::NEG_INFINITY].map(to_hex);
        let expected =
            ["0x1.8p+1", "0x0p+0", "-0x1.999999999999ap-4", "0x0.0000000000001p-1022", "-inf"];
        assert_eq!(written, expected);
    }

    #[test]
    fn the_general_form_has_six_digits() {
        let written = [
            2.0,
            100000.0,
            999999.5,
            0.0001,
            0.00001234,
            -0.0,
            1e100,
            0.5000005,
            -f64::NAN,
            f64::INFINITY,
        ];
        let expected =
            ["2", "100000", "1e+06", "0.0001", "1.234e-05", "-0", "1e+100", "0.5", "nan", "inf"];
        assert_eq!(written.map(to_general), expected);
    }

    #[test]
    fn long_mantissas_round_to_even() {
        assert_eq!(from_hex(b"1", b"00000000000008", 0), 1.0);
        assert_eq!(from_hex(b"1", b"000000000000080000001", 0), 1.0_f64.next_up());
        assert_eq!(from_hex(b"1", b"00000000000018", 0), 1.0_f64.next_up().next_up());
        assert_eq!(from_hex(b"1", b"fffffffffffff8", 1023), f64::INFINITY);
        assert_eq!(from_hex(b"1", b"", -1075), 0.0);
        assert_eq!(from_hex(b"1", b"1", -1075), 5e-324);
    }
}
