//! What is known of the size of an int, in a form that holds at every width.

use crate::optimize::graph::SMALL;

/// Each bound is a number of at most [`SMALL`], or stands for the width's own extreme
/// (`i64::MAX`) or for the number next to it (`i64::MAX - 1`).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: i64,
    pub high: i64,
}

impl Range {
    /// Also the range of what is no int at all.
    pub const ANY: Self = Self { low: i64::MIN, high: i64::MAX };

    /// From `low` to `high`, if no width wraps there.
    pub fn between(low: i64, high: i64) -> Self {
        let fits = low > i32::MIN.into() && high < i32::MAX.into();
        if fits { Self { low, high }.loosened() } else { Self::ANY }
    }

    fn loosened(self) -> Self {
        let low = if self.low < -SMALL { self.low.min(i64::MIN + 1) } else { self.low.min(SMALL) };
        let high =
            if self.high > SMALL { self.high.max(i64::MAX - 1) } else { self.high.max(-SMALL) };
        Self { low, high }
    }

    fn is_small(self) -> bool {
        self.low >= -SMALL && self.high <= SMALL
    }

    pub fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The part of this range that is at least `gap` below some value of `other`.
    pub fn below(self, other: Self, gap: i64) -> Self {
        Self { high: self.high.min(other.high - gap), ..self }.loosened()
    }

    pub fn above(self, other: Self, gap: i64) -> Self {
        Self { low: self.low.max(other.low + gap), ..self }.loosened()
    }

    /// This range without a number, which matters only at its ends.
    pub fn without(self, number: i64) -> Self {
        let (low, high) =
            (self.low + i64::from(self.low == number), self.high - i64::from(self.high == number));
        Self { low, high }.loosened()
    }

    /// The range after adding a small number, unless that may wrap.
    pub fn shifted(self, by: i64) -> Option<Self> {
        let cannot_wrap = match by {
            1 => self.high < i64::MAX,
            -1 => self.low > i64::MIN,
            0.. => self.high <= SMALL && by < SMALL - 1,
            _ => self.low >= -SMALL && by > 1 - SMALL,
        };
        let moved = |bound: i64, extreme| {
            if (-SMALL..=SMALL).contains(&bound) { bound + by } else { extreme }
        };
        cannot_wrap.then(|| {
            Self { low: moved(self.low, i64::MIN), high: moved(self.high, i64::MAX) }.loosened()
        })
    }

    /// The range of an operation that is monotonic in each operand.
    pub fn combined(self, other: Self, operation: fn(i64, i64) -> i64) -> Self {
        if !self.is_small() || !other.is_small() {
            return Self::ANY;
        }
        let corners =
            [self.low, self.high].map(|a| [other.low, other.high].map(|b| operation(a, b)));
        let corners = corners.as_flattened().iter().copied();
        Self::between(corners.clone().fold(i64::MAX, i64::min), corners.fold(i64::MIN, i64::max))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_wraps_at_no_width_keeps_a_range() {
        let natural = Range { low: 0, ..Range::ANY };
        assert_eq!(natural.shifted(1), None);
        assert_eq!(natural.below(Range::ANY, 1).shifted(1), Some(Range { low: 1, ..Range::ANY }));
        assert_eq!(natural.below(Range::ANY, 1).shifted(2), None);
        let wide = Range::between(0, 70_000);
        assert_eq!(wide.combined(wide, |a, b| a * b), Range::ANY);
    }
}
