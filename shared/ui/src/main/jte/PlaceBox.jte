@import jp.genba.web.view.*
@param Out out
@param PlaceBox box
<div class="stack" data-places="${box.office()}" data-far="${out.say("entry.far-position", "#")}" data-guess="${out.say("entry.guessed-position", "#")}">
  ${out.show(box.place())}
  <div class="line" data-offers></div>
  <div class="result" aria-live="polite"></div>
</div>
