//! "Did you mean": finds the word that a misspelt one most likely stands for.

/// Longer words are not compared, because the comparison is quadratic in their length.
const MAX_LENGTH: usize = 40;

/// The candidate nearest to `word`, if one is near enough. The first of equals wins.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > MAX_LENGTH {
        return None;
    }
    let scored = candidates.into_iter().filter_map(|other| Some((distance(word, other)?, other)));
    scored.min_by_key(|&(distance, _)| distance).map(|(_, candidate)| candidate)
}

/// The number of slips between the words, if it is small for their length.
fn distance(word: &str, candidate: &str) -> Option<usize> {
    if word.eq_ignore_ascii_case(candidate) {
        return (word != candidate).then_some(0);
    }
    let allowed = word.len().max(candidate.len()) / 3;
    if word.len().abs_diff(candidate.len()) > allowed {
        return None;
    }
    Some(strsim::osa_distance(word, candidate)).filter(|&distance| distance <= allowed)
}

/// The keyword that `word` was meant to be. Short keywords allow a swap of their letters.
pub fn keyword<'a>(word: &str, keywords: &[&'a str]) -> Option<&'a str> {
    let swapped = |keyword: &&str| keyword.len() == 2 && word.bytes().eq(keyword.bytes().rev());
    closest(word, keywords.iter().copied()).or_else(|| keywords.iter().copied().find(swapped))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn near_words_are_offered_and_far_ones_are_not() {
        assert_eq!(closest("cuont", ["total", "count"]), Some("count"));
        assert_eq!(closest("X", ["y", "x"]), Some("x"));
        assert_eq!(closest("x", ["y"]), None);
        assert_eq!(keyword("fi", &["for", "if"]), Some("if"));
    }
}
