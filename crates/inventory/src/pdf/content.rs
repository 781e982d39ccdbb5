//! Follows a page's operators far enough to know where each glyph lands, and whether it shows.

use std::{collections::HashMap, rc::Rc};

use hayro_syntax::{
    content::UntypedIter,
    object::{Dict, Name, Object, ObjectIdentifier, Stream},
    page::Resources,
};

use super::{
    font::Font,
    lines::{Glyph, Ink, Text},
    paint::{Area, Colour, Fill, Matrix, is_off},
    streams::{Budget, damaged},
};

const MAX_FORM_DEPTH: usize = 16;
const MAX_SAVED_STATES: usize = 1_000;
const MAX_FILLS: usize = 100_000;
/// In points. A thinner fill is a rule, and smaller letters cannot be seen.
const SLIGHT: f32 = 1.5;
const MAX_FONTS_KEPT: usize = 256;
/// The parser stops without a word at what it cannot read, so content is ended with this operator.
const END: &[u8] = b"END";

const IDENTITY: Matrix = [1.0, 0.0, 0.0, 1.0, 0.0, 0.0];

#[derive(Default)]
pub struct Interpreter {
    pub budget: Budget,
    pub layers_off: Vec<ObjectIdentifier>,
    /// By the bytes of their dictionaries.
    fonts: HashMap<Vec<u8>, Rc<Font>>,
    drawn: Drawn,
}

#[derive(Default)]
pub struct Drawn {
    pub text: Text,
    pub fills: Vec<Fill>,
    pub pictures: Vec<Area>,
    objects: usize,
}

#[derive(Clone)]
struct State {
    transform: Matrix,
    /// Around all that can be painted, and whether it is just that.
    clip: (Area, bool),
    colour: Colour,
    /// The opacity of a fill, and of the forms that it is in.
    alpha: [f32; 2],
    is_blended: bool,
    mode: f32,
    pen_width: f32,
    font: Option<Rc<Font>>,
    size: f32,
    char_spacing: f32,
    word_spacing: f32,
    stretch: f32,
    leading: f32,
    is_hidden: bool,
}

impl Interpreter {
    pub fn page(
        &mut self,
        content: Vec<u8>,
        resources: &Resources,
        area: Area,
    ) -> Result<Drawn, String> {
        let state = State {
            transform: IDENTITY,
            clip: (area, true),
            colour: Some([0.0; 3]),
            alpha: [1.0; 2],
            is_blended: false,
            mode: 0.0,
            pen_width: 1.0,
            font: None,
            size: 0.0,
            char_spacing: 0.0,
            word_spacing: 0.0,
            stretch: 1.0,
            leading: 0.0,
            is_hidden: false,
        };
        self.run(content, resources, state, 0)?;
        Ok(std::mem::take(&mut self.drawn))
    }

    fn run(
        &mut self,
        mut content: Vec<u8>,
        resources: &Resources,
        mut state: State,
        depth: usize,
    ) -> Result<(), String> {
        content.extend(END);
        let mut operations = UntypedIter::new(&content);
        let (mut saved, mut pen, mut line) = (Vec::new(), IDENTITY, IDENTITY);
        let mut fonts: HashMap<Vec<u8>, Rc<Font>> = HashMap::new();
        // Around the path, and its number of rectangles; a line counts for more than one.
        let (mut path, mut parts, mut clips) = (Area::NOTHING, 0, false);
        // How deep marked content is nested, and where the outermost that is hidden began.
        let (mut marks, mut hidden_from, in_hidden_form) = (0usize, None, state.is_hidden);
        while let Some(operation) = operations.next() {
            let (mut numbers, mut last) = ([0.0; 6], None);
            for (number, operand) in numbers.iter_mut().zip(operation.operands()) {
                match operand {
                    Object::Number(value) => *number = value.as_f32(),
                    other => last = Some(other),
                }
            }
            let [a, b, c, d, ..] = numbers;
            state.is_hidden = in_hidden_form || hidden_from.is_some();
            let operator: &[u8] = operation.operator;
            match operator {
                END => return Ok(()),
                b"q" if saved.len() == MAX_SAVED_STATES => {
                    return Err(damaged("its states nest too deeply"));
                }
                b"q" => saved.push(state.clone()),
                b"Q" => state = saved.pop().unwrap_or(state),
                b"cm" => state.transform = product(numbers, state.transform),
                b"Tc" => state.char_spacing = a,
                b"Tw" => state.word_spacing = a,
                b"Tz" => state.stretch = a / 100.0,
                b"TL" => state.leading = a,
                b"TD" => state.leading = -b,
                b"Tr" => state.mode = a,
                b"\"" => (state.word_spacing, state.char_spacing) = (a, b),
                b"BT" => self.drawn.objects += 1,
                b"BI" => self.picture(&state, false),
                b"w" => state.pen_width = a,
                b"g" => state.colour = Some([a; 3]),
                b"k" => state.colour = Some([a, b, c].map(|it| (1.0 - it) * (1.0 - d))),
                b"rg" | b"sc" | b"scn" | b"cs" => {
                    state.colour = (operation.operands().count() == 3).then_some([a, b, c])
                }
                b"re" => {
                    (path, parts) =
                        (path.with_box([a, b, a + c, b + d], state.transform), parts + 1)
                }
                b"m" | b"l" | b"c" | b"v" | b"y" => {
                    let points = &numbers[..operation.operands().count().min(6)];
                    (path, parts) = (path.with(points, state.transform), parts + 2);
                }
                b"W" | b"W*" => clips = true,
                b"sh" => self.fill(&state, state.clip.0, false),
                b"f" | b"F" | b"f*" | b"B" | b"B*" | b"b" | b"b*" | b"n" | b"S" | b"s" => {
                    // A band under a header may be one thick line.
                    let reach =
                        state.pen_width * state.transform[0].hypot(state.transform[1]) / 2.0;
                    if matches!(operator, b"S" | b"s") && reach > SLIGHT {
                        let band = Area(path.0.map(|it| it - reach), path.1.map(|it| it + reach));
                        self.fill(&state, band, false);
                    } else if !matches!(operator, b"n" | b"S" | b"s") {
                        self.fill(&state, path, parts == 1);
                    }
                    if std::mem::take(&mut clips) {
                        state.clip = (state.clip.0.within(path), state.clip.1 && parts == 1);
                    }
                    (path, parts) = (Area::NOTHING, 0);
                }
                b"BMC" | b"BDC" => marks += 1,
                b"EMC" => {
                    hidden_from = hidden_from.filter(|from| *from < marks);
                    marks = marks.saturating_sub(1);
                }
                _ => {}
            }
            let moved = match operator {
                b"BT" => Some(IDENTITY),
                b"Tm" => Some(numbers),
                b"Td" | b"TD" => Some(shifted(line, a, b)),
                b"T*" | b"'" | b"\"" => Some(shifted(line, 0.0, -state.leading)),
                _ => None,
            };
            if let Some(moved) = moved {
                (pen, line) = (moved, moved);
            }
            match (operator, last) {
                (b"Tf", Some(Object::Name(name))) => {
                    if !fonts.contains_key(&**name) {
                        fonts.insert(name.to_vec(), self.font(resources, name)?);
                    }
                    (state.font, state.size) = (fonts.get(&**name).cloned(), b);
                }
                (b"Tj" | b"'" | b"\"", Some(Object::String(codes))) => {
                    self.show(codes, &state, &mut pen)?
                }
                (b"TJ", Some(Object::Array(parts))) => {
                    for part in parts.iter::<Object>() {
                        match part {
                            Object::String(codes) => self.show(&codes, &state, &mut pen)?,
                            Object::Number(back) => {
                                pen = shifted(
                                    pen,
                                    -back.as_f32() / 1_000.0 * state.size * state.stretch,
                                    0.0,
                                )
                            }
                            _ => {}
                        }
                    }
                }
                (b"BDC", Some(Object::Name(name))) => {
                    let layer = resources.properties.get::<Dict>(name);
                    hidden_from = hidden_from
                        .or(layer.filter(|it| is_off(it, &self.layers_off)).map(|_| marks));
                }
                (b"gs", Some(Object::Name(name))) => {
                    let dict = resources.get_ext_g_state(name).unwrap_or_default();
                    state.alpha[0] = dict.get("ca").unwrap_or(state.alpha[0]);
                    let blends = dict.get::<Name>("BM").is_some_and(|it| it.as_str() != "Normal");
                    state.is_blended |= blends || dict.get::<Dict>("SMask").is_some();
                }
                (b"Do", Some(Object::Name(name))) => {
                    let object =
                        resources.get_x_object(name).ok_or_else(|| damaged("a form is missing"))?;
                    self.form(object, resources, state.clone(), depth + 1)?;
                }
                _ => {}
            }
        }
        Err(damaged("its content cannot be read to the end"))
    }

    fn fill(&mut self, state: &State, area: Area, is_exact: bool) {
        let (area, [a, b, ..]) = (area.within(state.clip.0), state.transform);
        let is_solid = is_exact
            && state.clip.1
            && a * b == 0.0
            && state.alpha == [1.0; 2]
            && !state.is_blended;
        let fills = &mut self.drawn.fills;
        if !state.is_hidden && area.size().iter().all(|it| *it > SLIGHT) && fills.len() < MAX_FILLS
        {
            fills.push(Fill { area, colour: state.colour, is_solid });
        }
    }

    fn picture(&mut self, state: &State, is_opaque: bool) {
        let area = Area::NOTHING.with_box([0.0, 0.0, 1.0, 1.0], state.transform);
        self.fill(&State { colour: None, ..state.clone() }, area, is_opaque);
        let pictures = &mut self.drawn.pictures;
        pictures.extend((pictures.len() < MAX_FILLS).then_some(area));
    }

    fn font(&mut self, resources: &Resources, name: &Name) -> Result<Rc<Font>, String> {
        let dict = resources.get_font(name).ok_or_else(|| damaged("a font is missing"))?;
        if let Some(font) = self.fonts.get(dict.data()) {
            return Ok(font.clone());
        }
        if self.fonts.len() == MAX_FONTS_KEPT {
            self.fonts.clear();
        }
        let font = Rc::new(Font::read(&dict, &mut self.budget)?);
        self.fonts.insert(dict.data().to_vec(), font.clone());
        Ok(font)
    }

    fn form(
        &mut self,
        form: Stream,
        outer: &Resources,
        mut state: State,
        depth: usize,
    ) -> Result<(), String> {
        let dict = form.dict().clone();
        state.is_hidden |= dict.get::<Dict>("OC").is_some_and(|it| is_off(&it, &self.layers_off));
        if dict.get::<Name>("Subtype").is_some_and(|it| it.as_str() == "Image") {
            self.picture(
                &state,
                !["SMask", "Mask", "ImageMask"].iter().any(|it| dict.contains_key(it)),
            );
            return Ok(());
        }
        if depth > MAX_FORM_DEPTH {
            return Err(damaged("its forms nest too deeply"));
        }
        state.transform = product(dict.get("Matrix").unwrap_or(IDENTITY), state.transform);
        if let Some(edges) = dict.get("BBox") {
            state.clip.0 = state.clip.0.within(Area::NOTHING.with_box(edges, state.transform));
        }
        state.alpha = [1.0, state.alpha[0] * state.alpha[1]];
        let own = dict.get::<Dict>("Resources").map(Resources::new);
        let content = self.budget.decode(&[form])?;
        self.run(content, own.as_ref().unwrap_or(outer), state, depth)
    }

    fn show(&mut self, codes: &[u8], state: &State, pen: &mut Matrix) -> Result<(), String> {
        let font = state.font.as_ref().ok_or_else(|| damaged("text has no font"))?;
        let [a, b, c, d, x, y] = product(*pen, state.transform);
        // Positions are measured along the text and across it, so a turned page reads like any other.
        let scale = a.hypot(b).max(f32::MIN_POSITIVE);
        let (cos, sin) = (a / scale, b / scale);
        let turn = if b == 0.0 && a > 0.0 {
            0
        } else {
            (b.atan2(a).to_degrees().round() as i16).rem_euclid(360)
        };
        let (start, height, size) =
            (x * cos + y * sin, y * cos - x * sin, (state.size * c.hypot(d)).abs());

        // Modes 1 and 2 outline the letters, whatever they are filled with, and 3 and 7 paint nothing.
        let is_filled = state.mode % 4.0 == 0.0;
        let is_faint =
            state.mode % 4.0 == 3.0 || is_filled && state.alpha[0] * state.alpha[1] < 0.05;
        let ink = Ink {
            object: self.drawn.objects,
            fills: self.drawn.fills.len(),
            colour: state.colour.filter(|_| is_filled),
            is_hidden: state.is_hidden || is_faint || size < SLIGHT && !font.is_scaled,
        };
        let (mut advance, mut text) = (0.0, String::new());
        for code in codes.chunks(if font.is_wide { 2 } else { 1 }) {
            let width =
                font.glyph(code.iter().fold(0, |all, byte| all << 8 | u32::from(*byte)), &mut text);
            let left = start + advance * scale;
            let right = left + width * state.size * state.stretch * scale;
            let spacing = state.char_spacing + if code == b" " { state.word_spacing } else { 0.0 };
            let (along, up) =
                (advance + width * state.size * state.stretch / 2.0, 0.3 * state.size);
            let middle = [x + along * a + up * c, y + along * b + up * d];
            let is_clipped = !state.clip.0.holds(middle);
            advance += (width * state.size + spacing) * state.stretch;
            self.drawn
                .text
                .add(Glyph { turn, height, size, left, right, middle, is_clipped, ink }, &text)?;
        }
        *pen = shifted(*pen, advance, 0.0);
        Ok(())
    }
}

fn product([a, b, c, d, x, y]: Matrix, then: Matrix) -> Matrix {
    let [e, f, g, h, x, y] = shifted(then, x, y);
    [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h, x, y]
}

fn shifted([a, b, c, d, x, y]: Matrix, right: f32, up: f32) -> Matrix {
    [a, b, c, d, x + right * a + up * c, y + right * b + up * d]
}
