import type { LaunchOptions } from 'puppeteer-core';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--no-pings',
  '--disable-gpu',
  // Hinting rounds each glyph's width to a screen pixel, which spaces printed text unevenly.
  '--font-render-hinting=none',
  // Keeps the memory that one paper has freed for the next, and does not hand it back to the system each time.
  '--enable-features=PartitionAllocLargeEmptySlotSpanRing',
  // Chrome 156 draws parts of its own window as web pages, which cost time although nobody sees them.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI',
  // Started under a Windows compatibility layer, Edge starts itself again without it and quits, which closes our pipe.
  '--edge-skip-compat-layer-relaunch',
];

/** Returns the launch options that are the same for every browser. The caller adds the program, its profile and a signal. */
export function chooseLaunchOptions(): LaunchOptions {
  return {
    // Chromium refuses to start its sandbox as root.
    args: process.getuid?.() === 0 ? [...FLAGS, '--no-sandbox'] : [...FLAGS],
    // A pipe opens no port to other users, and the browser quits when it closes, even if we were killed.
    pipe: true,
    networkEnabled: false,
    waitForInitialPage: false,
    // The printer sets a limit that suits the size of each document.
    protocolTimeout: 0,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  };
}
