@param String label
@param boolean forGood
@param String onceChanged
<button type="button" class="button primary" data-again="${forGood ? "true" : ""}" data-once-changed="${onceChanged}">${label}</button>
