// A classic script that runs after the page's module. From disk, and in a frame sandboxed without
// allow-same-origin, the browser refuses modules but not this, which goes on to the one-file build.
if (!customElements.get('raster-lab')) {
  const oneFile = `rasterlab.html${location.search}${location.hash}`;
  document.querySelector('a')?.setAttribute('href', oneFile);
  if (origin === 'null' || location.protocol === 'file:') location.replace(oneFile);
}
