// What <raster-lab> promises to the pages that use it. It is published as dist/rasterlab.d.ts.

export interface SceneChange {
  /** The link of what the figure now shows, without `#`. */
  scene: string;
  /** False in the middle of a drag, of playing or of a held key. A settled change always follows. */
  settled: boolean;
}

/** `<raster-lab scene="line=0,0,8,3">`. Its other attributes are `site`, `lang` and `full`. */
export interface RasterLabElement extends HTMLElement {
  /** The link of what the figure shows. Setting it shows another, and fires no event. */
  scene: string;
}

declare global {
  interface HTMLElementTagNameMap {
    'raster-lab': RasterLabElement;
  }

  // The event bubbles, so it can be heard on any element, the document or the window.
  interface GlobalEventHandlersEventMap {
    scenechange: CustomEvent<SceneChange>;
  }
}
