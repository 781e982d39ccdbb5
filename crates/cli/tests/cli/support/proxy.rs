//! A loopback proxy in front of the sandbox, which misbehaves as a rule tells it to.

use std::{
    sync::{Arc, Mutex},
    time::{Duration, Instant},
};

use anchor_lang::event::EVENT_IX_TAG_LE;
use axum::{
    Router,
    body::{Body, Bytes},
    http::StatusCode,
    response::{IntoResponse, Response},
};
use base64::prelude::{BASE64_STANDARD, Engine};
use frs_client::Event;
use serde_json::{Value, json};

/// The API key in the proxy's URL.
const SECRET: &str = "s3cr3t-k3y";

/// What to do with one request.
pub enum Act {
    Forward,
    /// Forwards it, and cuts the connection instead of replying.
    DropReply,
    /// Cuts the connection, and forwards nothing.
    DropRequest,
    Lag(Duration),
    /// This HTTP status and `Retry-After`, in a body that echoes the API key.
    Status(u16, Option<u64>),
    /// This JSON-RPC error, with a message that echoes the API key.
    Error(i64),
    /// This JSON-RPC error and message.
    Say(i64, &'static str),
    /// This result, without forwarding.
    Reply(Value),
    /// Forwards it, and edits the result.
    Edit(Box<dyn FnOnce(&mut Value) + Send>),
}

type Rule = Box<dyn FnMut(&str, &Value) -> Act + Send>;

pub struct Proxy {
    pub url: String,
    state: Arc<Mutex<State>>,
}

struct State {
    rule: Rule,
    seen: Vec<(Instant, String, Value)>,
}

/// A rule that does `act` to the first `count` calls of `method`, and forwards all else.
pub fn first(
    mut count: usize,
    method: &'static str,
    act: fn() -> Act,
) -> impl FnMut(&str, &Value) -> Act + Send {
    move |called, _| {
        if called != method || count == 0 {
            return Act::Forward;
        }
        count -= 1;
        act()
    }
}

/// What a node answers to a `sendTransaction` with these parameters.
pub fn signature_of(params: &Value) -> Value {
    let bytes = BASE64_STANDARD.decode(params[0].as_str().unwrap()).unwrap();
    json!(bs58::encode(&bytes[1..65]).into_string())
}

/// Edits each event in a result of `getTransaction`.
pub fn rewrite_events(landed: &mut Value, edit: fn(&mut Event)) {
    let groups = landed["meta"]["innerInstructions"].as_array_mut().unwrap().iter_mut();
    for call in groups.flat_map(|group| group["instructions"].as_array_mut().unwrap()) {
        let data = bs58::decode(call["data"].as_str().unwrap()).into_vec().unwrap();
        if let Some(bytes) = data.strip_prefix(EVENT_IX_TAG_LE) {
            let mut event = Event::decode(bytes).unwrap();
            edit(&mut event);
            let data = [EVENT_IX_TAG_LE, &event.encode()].concat();
            call["data"] = json!(bs58::encode(data).into_string());
        }
    }
}

impl Proxy {
    /// The rule gets each request's method and parameters.
    pub async fn start(
        upstream: &str,
        rule: impl FnMut(&str, &Value) -> Act + Send + 'static,
    ) -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}/v2/{SECRET}?api-key={SECRET}", listener.local_addr().unwrap());
        let state = Arc::new(Mutex::new(State { rule: Box::new(rule), seen: Vec::new() }));
        let (shared, upstream, http) = (state.clone(), upstream.to_owned(), reqwest::Client::new());
        let handler = move |body: Bytes| handle(shared.clone(), http.post(&upstream), body);
        tokio::spawn(axum::serve(listener, Router::new().fallback(handler)).into_future());
        Self { url, state }
    }

    pub fn set_rule(&self, rule: impl FnMut(&str, &Value) -> Act + Send + 'static) {
        self.state.lock().unwrap().rule = Box::new(rule);
    }

    /// When each call of `method` came, and its parameters.
    pub fn calls(&self, method: &str) -> Vec<(Instant, Value)> {
        let state = self.state.lock().unwrap();
        state
            .seen
            .iter()
            .filter(|(_, called, _)| called == method)
            .map(|(at, _, params)| (*at, params.clone()))
            .collect()
    }

    /// How many calls of `getTransaction` have come since this was last asked, and how many others.
    pub fn take_counts(&self) -> (usize, usize) {
        let seen = std::mem::take(&mut self.state.lock().unwrap().seen);
        let fetches = seen.iter().filter(|(_, method, _)| method == "getTransaction").count();
        (fetches, seen.len() - fetches)
    }

    #[track_caller]
    pub fn assert_no_key_in(text: &str) {
        assert!(!text.contains(SECRET), "the API key is in: {text}");
    }
}

async fn handle(
    state: Arc<Mutex<State>>,
    upstream: reqwest::RequestBuilder,
    body: Bytes,
) -> Response {
    let request: Value = serde_json::from_slice(&body).unwrap();
    let (method, params) = (request["method"].as_str().unwrap(), &request["params"]);
    let act = {
        let mut state = state.lock().unwrap();
        state.seen.push((Instant::now(), method.into(), params.clone()));
        (state.rule)(method, params)
    };
    let forward = async || forward(&upstream, &request).await;
    let cut = || {
        Body::from_stream(futures::stream::iter([Err::<Bytes, _>(std::io::Error::other("cut"))]))
            .into_response()
    };

    let answer = match act {
        Act::Forward => forward().await,
        Act::DropRequest => return cut(),
        Act::DropReply => {
            forward().await;
            return cut();
        }
        Act::Lag(lag) => {
            tokio::time::sleep(lag).await;
            forward().await
        }
        Act::Status(status, retry_after) => {
            let headers = axum::response::AppendHeaders(
                retry_after.map(|seconds| ("Retry-After", seconds.to_string())),
            );
            return (
                StatusCode::from_u16(status).unwrap(),
                headers,
                format!("no service for {SECRET}"),
            )
                .into_response();
        }
        Act::Error(code) => {
            json!({ "jsonrpc": "2.0", "id": 1, "error": { "code": code, "message": format!("sorry, {SECRET}") } })
        }
        Act::Say(code, message) => {
            json!({ "jsonrpc": "2.0", "id": 1, "error": { "code": code, "message": message } })
        }
        Act::Reply(result) => json!({ "jsonrpc": "2.0", "id": 1, "result": result }),
        Act::Edit(edit) => {
            let mut answer = forward().await;
            edit(&mut answer["result"]);
            answer
        }
    };
    answer.to_string().into_response()
}

/// Returns a transaction's signature only once it is confirmed, so that no resend is due to a slow sandbox.
async fn forward(upstream: &reqwest::RequestBuilder, request: &Value) -> Value {
    let post = async |body: &Value| {
        let response = upstream.try_clone().unwrap().json(body).send().await.unwrap();
        response.json::<Value>().await.unwrap()
    };
    let answer = post(request).await;
    if request["method"] == "sendTransaction" && answer["result"].is_string() {
        let params = json!([[answer["result"]]]);
        let ask = json!({ "jsonrpc": "2.0", "id": 1, "method": "getSignatureStatuses", "params": params });
        for _ in 0..3_000 {
            let status = &post(&ask).await["result"]["value"][0]["confirmationStatus"];
            if *status == "confirmed" || *status == "finalized" {
                break;
            }
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    }
    answer
}
