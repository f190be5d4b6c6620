@param String description
@param int size
@param String path
<svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label="${description}"><path d="${path}"/></svg>
