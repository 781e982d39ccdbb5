//! What is painted on a page besides its text, and so which text a viewer shows.

use hayro_syntax::object::{Array, Dict, Name, Object, ObjectIdentifier};

pub type Matrix = [f32; 6];
pub type Point = [f32; 2];
/// Red, green and blue, if they are known.
pub type Colour = Option<[f32; 3]>;

#[derive(Clone, Copy, PartialEq)]
pub struct Area(pub Point, pub Point);

pub struct Fill {
    pub area: Area,
    pub colour: Colour,
    /// Whether it is known to fill all of its area, and to let nothing through.
    pub is_solid: bool,
}

impl Area {
    pub const NOTHING: Self = Self([f32::MAX; 2], [f32::MIN; 2]);

    /// Grown to take in these points, once they are transformed.
    pub fn with(self, points: &[f32], [a, b, c, d, right, up]: Matrix) -> Self {
        points.as_chunks().0.iter().fold(self, |Self(low, high), [x, y]| {
            let [x, y] = [a * x + c * y + right, b * x + d * y + up];
            Self([low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)])
        })
    }

    pub fn with_box(self, [left, low, right, high]: [f32; 4], transform: Matrix) -> Self {
        self.with(&[left, low, right, low, left, high, right, high], transform)
    }

    pub fn within(self, Self(low, high): Self) -> Self {
        Self([0, 1].map(|it| self.0[it].max(low[it])), [0, 1].map(|it| self.1[it].min(high[it])))
    }

    pub fn holds(self, point: Point) -> bool {
        (0..2).all(|it| self.0[it] <= point[it] && point[it] <= self.1[it])
    }

    pub fn size(self) -> Point {
        [0, 1].map(|it| (self.1[it] - self.0[it]).max(0.0))
    }
}

/// Whether text at this point shows, which was drawn after `before` of the page's fills.
pub fn shows(fills: &[Fill], before: usize, point: Point, colour: Colour) -> bool {
    let (under, over) = fills.split_at(before);
    let ground = under.iter().rfind(|it| it.area.holds(point));
    let ground = ground.map_or(Some([1.0; 3]), |it| it.colour.filter(|_| it.is_solid));
    let is_alike = |(a, b): ([f32; 3], [f32; 3])| (0..3).all(|it| (a[it] - b[it]).abs() < 0.05);
    !colour.zip(ground).is_some_and(is_alike)
        && !over.iter().any(|it| it.is_solid && it.area.holds(point))
}

/// The layers that are off when the document is opened.
pub fn layers_off(root: &Dict) -> Vec<ObjectIdentifier> {
    let layers = root.get::<Dict>("OCProperties").unwrap_or_default();
    let start = layers.get::<Dict>("D").unwrap_or_default();
    let mut off = ids(&start, "OFF");
    if start.get::<Name>("BaseState").is_some_and(|it| it.as_str() == "OFF") {
        let on = ids(&start, "ON");
        off.extend(ids(&layers, "OCGs").into_iter().filter(|it| !on.contains(it)));
    }
    off
}

/// Of a layer, or of a rule over layers. A rule that could hide is taken to.
pub fn is_off(layer: &Dict, off: &[ObjectIdentifier]) -> bool {
    let view = || layer.get::<Dict>("Usage")?.get::<Dict>("View")?.get::<Name>("ViewState");
    let is_no =
        |name: Option<Name>| name.is_some_and(|it| it.as_str().to_uppercase().ends_with("OFF"));
    ids(layer, "OCGs").into_iter().chain(layer.obj_id()).any(|it| off.contains(&it))
        || layer.contains_key("VE")
        || is_no(layer.get("P"))
        || is_no(view())
}

fn ids(dict: &Dict, key: &str) -> Vec<ObjectIdentifier> {
    let all = dict.get::<Array>(key).unwrap_or_default();
    let all = all
        .iter::<Object>()
        .take(10_000)
        .filter_map(|it| it.into_dict())
        .chain(dict.get::<Dict>(key));
    all.filter_map(|it| it.obj_id()).collect()
}
