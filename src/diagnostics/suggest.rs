//! "Did you mean": finds the word that a misspelt one most likely stands for.

/// Longer words are not compared, because the comparison is quadratic in their length.
const MAX_LENGTH: usize = 40;

/// The candidate whose spelling is nearest to `word`, if one is near. Of equals, the first
/// that differs by a typing slip wins.
pub fn closest<'a, T>(
    word: &str,
    candidates: impl IntoIterator<Item = T>,
    spelling: impl Fn(&T) -> &'a str,
) -> Option<T> {
    let scored = |candidate| {
        let other = spelling(&candidate);
        let distance = distance(word, other)?;
        Some(((distance, !is_typing_slip(word, other) && !is_typing_slip(other, word)), candidate))
    };
    let nearest = candidates.into_iter().filter_map(scored).min_by_key(|&(score, _)| score);
    nearest.map(|(_, candidate)| candidate)
}

/// The number of slips between two different words, if it is small for their length. A change
/// of case counts as none.
pub fn distance(word: &str, other: &str) -> Option<usize> {
    let length = word.len().max(other.len());
    if word.eq_ignore_ascii_case(other) {
        return (word != other).then_some(0);
    }
    if length == 2 && word.bytes().eq(other.bytes().rev()) {
        return Some(1);
    }
    let allowed = length / 3;
    if length > MAX_LENGTH || word.len().abs_diff(other.len()) > allowed {
        return None;
    }
    Some(strsim::osa_distance(word, other)).filter(|&distance| distance <= allowed)
}

/// Whether `typed` is `meant` with one letter dropped or doubled, two swapped, or a capital
/// too many. Fingers do that far more often than they add or change a letter.
pub fn is_typing_slip(typed: &str, meant: &str) -> bool {
    let (typed, meant) = (typed.as_bytes(), meant.as_bytes());
    let same = typed.iter().zip(meant).take_while(|(a, b)| a == b).count();
    match (&typed[same..], &meant[same..]) {
        (rest, [_, wanted @ ..]) if rest == wanted => true,
        ([extra, rest @ ..], wanted) if rest == wanted => typed[..same].last() == Some(extra),
        ([a, b, rest @ ..], [c, d, wanted @ ..]) if (a, b, rest) == (d, c, wanted) => true,
        (rest, wanted) => rest < wanted && rest.eq_ignore_ascii_case(wanted),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn near_words_are_offered_and_far_ones_are_not() {
        let among = |word, candidates: [&'static str; 2]| closest(word, candidates, |&c| c);
        assert_eq!(among("cuont", ["total", "count"]), Some("count"));
        assert_eq!(among("X", ["y", "x"]), Some("x"));
        assert_eq!(among("x", ["y", "z"]), None);
        assert_eq!(among("fi", ["for", "if"]), Some("if"));
    }

    #[test]
    fn a_dropped_letter_is_a_slip_and_an_added_one_is_not() {
        for typed in ["totl", "tottal", "totla", "Total"] {
            assert!(is_typing_slip(typed, "total"), "{typed}");
        }
        assert!(!is_typing_slip("total", "totl") && !is_typing_slip("total", "total"));
    }
}
