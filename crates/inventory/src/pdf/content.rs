//! Follows a page's operators far enough to know where each glyph lands.

use std::{collections::HashMap, rc::Rc};

use hayro_syntax::{
    content::UntypedIter,
    object::{Dict, Name, Object, Stream},
    page::Resources,
};

use super::{
    damaged,
    font::Font,
    lines::{Glyph, Text},
    streams::Budget,
};

const MAX_FORM_DEPTH: usize = 16;
const MAX_SAVED_STATES: usize = 1_000;
const MAX_FONTS_KEPT: usize = 256;
/// The parser stops without a word at what it cannot read, so content is ended with this operator.
const END: &[u8] = b"END";

type Matrix = [f32; 6];
const IDENTITY: Matrix = [1.0, 0.0, 0.0, 1.0, 0.0, 0.0];

#[derive(Default)]
pub struct Interpreter {
    pub budget: Budget,
    /// By the bytes of their dictionaries.
    fonts: HashMap<Vec<u8>, Rc<Font>>,
    drawn: Drawn,
}

#[derive(Default)]
pub struct Drawn {
    pub text: Text,
    pub has_image: bool,
    /// How many strings were drawn invisibly.
    pub hidden: usize,
}

#[derive(Clone)]
struct State {
    transform: Matrix,
    font: Option<Rc<Font>>,
    size: f32,
    char_spacing: f32,
    word_spacing: f32,
    stretch: f32,
    leading: f32,
    is_hidden: bool,
}

impl Interpreter {
    pub fn page(&mut self, content: Vec<u8>, resources: &Resources) -> Result<Drawn, String> {
        let (font, size, char_spacing, word_spacing, leading, is_hidden) = Default::default();
        let state = State {
            transform: IDENTITY,
            stretch: 1.0,
            font,
            size,
            char_spacing,
            word_spacing,
            leading,
            is_hidden,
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
        while let Some(operation) = operations.next() {
            let (mut numbers, mut last) = ([0.0; 6], None);
            for (number, operand) in numbers.iter_mut().zip(operation.operands()) {
                match operand {
                    Object::Number(value) => *number = value.as_f32(),
                    other => last = Some(other),
                }
            }
            let [a, b, ..] = numbers;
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
                b"Tr" => state.is_hidden = a == 3.0,
                b"\"" => (state.word_spacing, state.char_spacing) = (a, b),
                b"BI" => self.drawn.has_image = true,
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
        if dict.get::<Name>("Subtype").is_some_and(|it| it.as_str() == "Image") {
            self.drawn.has_image = true;
            return Ok(());
        }
        if depth > MAX_FORM_DEPTH {
            return Err(damaged("its forms nest too deeply"));
        }
        state.transform = product(dict.get("Matrix").unwrap_or(IDENTITY), state.transform);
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

        self.drawn.hidden += usize::from(state.is_hidden);
        let (mut advance, mut text) = (0.0, String::new());
        for code in codes.chunks(if font.is_wide { 2 } else { 1 }) {
            let width =
                font.glyph(code.iter().fold(0, |all, byte| all << 8 | u32::from(*byte)), &mut text);
            let width = width
                .ok_or("a font does not say which letters it draws. Ask the custodian for CSV")?;
            let left = start + advance * scale;
            let right = left + width * state.size * state.stretch * scale;
            let spacing = state.char_spacing + if code == b" " { state.word_spacing } else { 0.0 };
            advance += (width * state.size + spacing) * state.stretch;
            if !state.is_hidden {
                self.drawn.text.add(Glyph { turn, height, size, left, right }, &text)?;
            }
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
