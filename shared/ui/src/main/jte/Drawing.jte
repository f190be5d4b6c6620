@param String outline
@param String damage
@param String filled
<svg class="drawing" viewBox="0 0 120 90" aria-hidden="true"><path class="filled" d="${filled}"/><path d="${outline}"/><path class="damage" d="${damage}"/></svg>
