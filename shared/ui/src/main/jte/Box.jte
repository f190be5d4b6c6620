@import jp.genba.web.view.*
@param Out out
@param Box box
@if(box.shape() == Box.Shape.FOLD || box.shape() == Box.Shape.OPEN_FOLD)
<details class="fold" open="${box.shape() == Box.Shape.OPEN_FOLD}">
  <summary>${out.say(box.title())}</summary>
  <div class="stack">${out.show(box.body())}</div>
</details>
@elseif(box.shape() == Box.Shape.CARD)
<section class="card stack">
  @if(box.title() != null)
  <h2>${out.say(box.title())}</h2>
  @endif
  ${(box.title() == null ? out : out.section()).show(box.body())}
</section>
@else
<div class="${box.shape().name().toLowerCase(java.util.Locale.ROOT)}">${out.show(box.body())}</div>
@endif
