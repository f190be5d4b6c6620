@param String label
@param boolean forGood
<button type="button" class="button primary" data-again="${forGood ? "true" : ""}">${label}</button>
