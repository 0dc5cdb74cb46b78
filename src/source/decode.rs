//! Undoes the ways in which editors save the same text differently.

/// Drops a byte-order mark, turns UTF-16 into UTF-8, and makes LF the line ending.
pub fn decode(bytes: Vec<u8>) -> Vec<u8> {
    let bytes = match bytes.as_slice() {
        [0xEF, 0xBB, 0xBF, rest @ ..] => rest.to_vec(),
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ => bytes,
    };
    unify_line_endings(bytes)
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Vec<u8> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    let mut text = String::from_utf16_lossy(&units);
    if !odd_byte.is_empty() {
        text.push(char::REPLACEMENT_CHARACTER);
    }
    text.into_bytes()
}

/// A lone CR in a file that has LFs too is left alone: some languages take it for a blank.
fn unify_line_endings(bytes: Vec<u8>) -> Vec<u8> {
    if !bytes.contains(&b'\r') {
        return bytes;
    }
    if !bytes.contains(&b'\n') {
        return bytes.into_iter().map(|byte| if byte == b'\r' { b'\n' } else { byte }).collect();
    }
    let ends_a_line = |index: usize| bytes[index..].starts_with(b"\r\n");
    (0..bytes.len()).filter(|&index| !ends_a_line(index)).map(|index| bytes[index]).collect()
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let saved: [&[u8]; 5] = [
            b"\xEF\xBB\xBF\xC5\xBE\nx",
            b"\xC5\xBE\r\nx",
            b"\xC5\xBE\rx",
            b"\xFF\xFE\x7E\x01\r\0\n\0x\0",
            b"\xFE\xFF\x01\x7E\0\n\0x",
        ];
        for bytes in saved {
            assert_eq!(decode(bytes.to_vec()), "ž\nx".as_bytes());
        }
    }

    #[test]
    fn bytes_of_a_legacy_encoding_stay() {
        assert_eq!(decode(b"\x9E\r\n".to_vec()), b"\x9E\n");
    }
}
