//! Groups from files, chosen or dropped anywhere on the page.

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::window,
};
use js_sys::Uint8Array;
use orbitsum_notation::{Decoded, MAX_FILE_BYTES, decode_file};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;
use yew::prelude::*;

use crate::{
    address::Address,
    widgets::{alert, note},
};

pub(super) struct Files {
    pub open: Callback<File>,
    /// Whether a file is being dragged over the page.
    pub is_dropping: bool,
    /// What there is to say about the last file.
    pub remark: Html,
}

#[hook]
pub(super) fn use_files(address: &Address) -> Files {
    let is_dropping = use_state_eq(|| false);
    // A remark stands for as long as the field keeps the text it had then.
    let remark = use_state(|| (String::new(), Html::default()));
    let open = use_callback((address.clone(), remark.setter()), |file: File, (address, remark)| {
        let (address, remark) = (address.clone(), remark.clone());
        yew::platform::spawn_local(async move {
            match read(&file).await {
                Ok(decoded) => {
                    remark.set((decoded.text.clone(), decoded.note.map(note).unwrap_or_default()));
                    address.open(decoded.text);
                }
                Err(cause) => remark.set((
                    address.link().group.clone(),
                    alert(format!("{}: {cause}", file.name())),
                )),
            }
        });
    });
    use_effect_with((open.clone(), is_dropping.setter()), |(open, is_dropping)| {
        let listeners = ["dragover", "dragleave", "drop"].map(|name| {
            let (open, is_dropping) = (open.clone(), is_dropping.clone());
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| {
                let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
                let Some(transfer) =
                    transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0))
                else {
                    return;
                };
                event.prevent_default();
                is_dropping.set(name == "dragover");
                if let Some(file) =
                    transfer.files().and_then(|files| files.get(0)).filter(|_| name == "drop")
                {
                    open.emit(file);
                }
            })
        });
        move || drop(listeners)
    });
    let remark = (remark.0 == address.link().group).then(|| remark.1.clone());
    Files { open, is_dropping: *is_dropping, remark: remark.unwrap_or_default() }
}

async fn read(file: &File) -> Result<Decoded, String> {
    let unreadable = |_| "The file cannot be read.".to_owned();
    // One byte past the limit is enough to refuse a file of any size.
    let start = file.slice_with_i32_and_i32(0, MAX_FILE_BYTES as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    let decoded = decode_file(&Uint8Array::new(&buffer).to_vec()).map_err(|error| error.message)?;
    match decoded.text.trim() {
        "" => Err("The file is empty.".into()),
        _ => Ok(decoded),
    }
}
