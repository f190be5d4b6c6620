@param String state
@param String unsent
@param boolean waiting
@param String last
<a class="link-state" href="/sync"><span>${state} · @if(waiting)<b>${unsent}</b>@else${unsent}@endif</span><span>${last}</span></a>
