//! Places the boxes of a flow graph in layers, and leads the edges around them.
//!
//! A pane is narrow, so a layer has at most two boxes. An edge runs across only on a track in the
//! gap between two layers, and passes a layer only in a lane beside all boxes: on the left if it
//! goes back, and on the right otherwise. So no edge ever meets a box.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

const BOXES_IN_LAYER: usize = 2;
const BETWEEN_BOXES: i32 = 12;
/// The distance between neighbouring lanes or tracks.
const PITCH: i32 = 7;
/// The room for a label under a box, and for an arrowhead above one.
const CLEARANCE: i32 = 14;
/// How far from the middle of a box the edges of a branch leave.
const FORK: i32 = 22;

#[derive(Clone, Copy, Default)]
pub struct Rectangle {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

/// The corners of an edge.
pub type Route = Vec<(i32, i32)>;

pub struct Layout {
    pub frame: Rectangle,
    pub boxes: Vec<Rectangle>,
    /// For each box, the edges to its successors.
    pub routes: Vec<Vec<Route>>,
}

/// A graph in which each node comes before its successors, except along back edges.
pub struct Layers<'a> {
    successors: Vec<&'a [usize]>,
    layer_of: Vec<usize>,
    members: Vec<Vec<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    Left,
    Right,
}

/// All edges to one node share a track, and a lane on each side.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Track {
    ToLane { from: usize, to: usize },
    Into(usize),
}

impl<'a> Layers<'a> {
    pub fn new(successors: Vec<&'a [usize]>) -> Self {
        let mut layer_of = vec![0; successors.len()];
        let mut members = vec![Vec::new(); successors.len()];
        for (node, targets) in successors.iter().enumerate() {
            while members[layer_of[node]].len() == BOXES_IN_LAYER {
                layer_of[node] += 1;
            }
            members[layer_of[node]].push(node);
            for &target in targets.iter().filter(|&&target| target > node) {
                layer_of[target] = layer_of[target].max(layer_of[node] + 1);
            }
        }
        members.retain(|layer| !layer.is_empty());
        Self { successors, layer_of, members }
    }

    pub fn is_alone(&self, node: usize) -> bool {
        self.members[self.layer_of[node]].len() == 1
    }

    /// Of `boxes`, only the sizes matter.
    pub fn place(&self, mut boxes: Vec<Rectangle>) -> Layout {
        let (mut tracks, mut y) = (BTreeMap::new(), 0);
        for gap in 0..=self.members.len() {
            for track in self.tracks_above(gap) {
                y += PITCH;
                tracks.insert(track, y);
            }
            if let Some(layer) = self.members.get(gap) {
                y = line_up(layer, &mut boxes, y + CLEARANCE) + CLEARANCE - PITCH;
            }
        }
        let reach = boxes.iter().map(|area| area.x + area.width).max().unwrap_or(0) + PITCH;
        let lanes = self.lanes(reach);
        let left = lanes.values().fold(-reach, |left, &x| left.min(x)) - PITCH;
        let right = lanes.values().fold(reach, |right, &x| right.max(x)) + PITCH;
        let route = |from: usize, to: usize| {
            let start = (self.port(from, to, &boxes), boxes[from].y + boxes[from].height);
            let (end, last) = ((boxes[to].middle(), boxes[to].y), tracks[&Track::Into(to)]);
            let detour = self.side(from, to).map(|side| {
                let (lane, first) = (lanes[&(side, to)], tracks[&Track::ToLane { from, to }]);
                vec![(start.0, first), (lane, first), (lane, last)]
            });
            [vec![start], detour.unwrap_or(vec![(start.0, last)]), vec![(end.0, last), end]]
                .concat()
        };
        let routes = (0..boxes.len())
            .map(|from| self.successors[from].iter().map(|&to| route(from, to)).collect())
            .collect();
        Layout {
            frame: Rectangle { x: left, y: 0, width: right - left, height: y + PITCH },
            boxes,
            routes,
        }
    }

    fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        let nodes = self.successors.iter().enumerate();
        nodes.flat_map(|(from, targets)| targets.iter().map(move |&to| (from, to)))
    }

    /// An edge to the next layer needs no lane.
    fn side(&self, from: usize, to: usize) -> Option<Side> {
        match self.layer_of[to].checked_sub(self.layer_of[from] + 1) {
            None => Some(Side::Left),
            Some(0) => None,
            Some(_) => Some(Side::Right),
        }
    }

    /// From the top down.
    fn tracks_above(&self, layer: usize) -> impl Iterator<Item = Track> {
        let leaving = self.edges().filter(move |&(from, to)| {
            self.layer_of[from] + 1 == layer && self.side(from, to).is_some()
        });
        let entering = self.members.get(layer).into_iter().flatten().map(|&to| Track::Into(to));
        leaving.map(|(from, to)| Track::ToLane { from, to }).chain(entering)
    }

    /// The x of each lane, from `reach` outwards. Short ones lie inside, so that loops nest.
    fn lanes(&self, reach: i32) -> BTreeMap<(Side, usize), i32> {
        let mut gaps = BTreeMap::<_, RangeInclusive<usize>>::new();
        for (from, to) in self.edges() {
            let Some(side) = self.side(from, to) else { continue };
            let (start, end) = (self.layer_of[from] + 1, self.layer_of[to]);
            let passed = gaps.entry((side, to)).or_insert(end..=end);
            *passed = start.min(*passed.start())..=start.max(*passed.end());
        }
        let mut gaps: Vec<_> = gaps.into_iter().collect();
        gaps.sort_by_key(|(_, passed)| passed.end() - passed.start());
        let mut free = [(); 2].map(|()| vec![reach; self.members.len() + 1]);
        let place = |((side, to), passed): ((Side, usize), RangeInclusive<usize>)| {
            let free = &mut free[side as usize][passed];
            let distance = free.iter().copied().max().unwrap_or(reach);
            free.fill(distance + PITCH);
            ((side, to), if side == Side::Left { -distance } else { distance })
        };
        gaps.into_iter().map(place).collect()
    }

    /// The x at which an edge leaves its box: towards where it is heading.
    fn port(&self, from: usize, to: usize, boxes: &[Rectangle]) -> i32 {
        let heading = |to: usize| match self.side(from, to) {
            Some(Side::Left) => (i32::MIN, to),
            Some(Side::Right) => (i32::MAX, to),
            None => (boxes[to].middle(), to),
        };
        let other = self.successors[from].iter().find(|&&other| other != to);
        let fork =
            other.map_or(0, |&other| if heading(to) < heading(other) { -FORK } else { FORK });
        let x = boxes[from].middle() + fork;
        // Right above the entry of another box, it would seem to lead there.
        let mut below = self.members.get(self.layer_of[from] + 1).into_iter().flatten();
        let misleads = below.any(|&next| next != to && (boxes[next].middle() - x).abs() < PITCH);
        if misleads && self.side(from, to).is_none() { x + 2 * PITCH } else { x }
    }
}

/// Centres the boxes of a layer on x = 0, and returns where the tallest one ends.
fn line_up(layer: &[usize], boxes: &mut [Rectangle], y: i32) -> i32 {
    let width: i32 = layer.iter().map(|&node| boxes[node].width + BETWEEN_BOXES).sum();
    let (mut x, mut bottom) = ((BETWEEN_BOXES - width) / 2, y);
    for &node in layer {
        (boxes[node].x, boxes[node].y) = (x, y);
        x += boxes[node].width + BETWEEN_BOXES;
        bottom = bottom.max(y + boxes[node].height);
    }
    bottom
}

impl Rectangle {
    pub fn middle(self) -> i32 {
        self.x + self.width / 2
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn enters(area: Rectangle, (ax, ay): (i32, i32), (bx, by): (i32, i32)) -> bool {
        (ax.max(bx) > area.x && ax.min(bx) < area.x + area.width)
            && (ay.max(by) > area.y && ay.min(by) < area.y + area.height)
    }

    #[test]
    fn an_edge_reaches_its_target_and_meets_no_box() {
        for seed in 0..200 {
            let mut random = fastrand::Rng::with_seed(seed);
            let count = random.usize(1..16);
            let graph: Vec<Vec<_>> = (0..count)
                .map(|_| (0..random.usize(..3)).map(|_| random.usize(..count)).collect())
                .collect();
            let size = |_| Rectangle {
                x: 0,
                y: 0,
                width: random.i32(80..200),
                height: random.i32(20..90),
            };
            let layers = Layers::new(graph.iter().map(Vec::as_slice).collect());
            let Layout { boxes, routes, .. } = layers.place((0..count).map(size).collect());
            for (route, &to) in routes.iter().flatten().zip(graph.iter().flatten()) {
                assert_eq!(route.last(), Some(&(boxes[to].middle(), boxes[to].y)), "seed {seed}");
                for leg in route.windows(2) {
                    assert!(!boxes.iter().any(|&area| enters(area, leg[0], leg[1])), "seed {seed}");
                }
            }
        }
    }
}
