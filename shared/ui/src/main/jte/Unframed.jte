@import jp.genba.web.view.*
@param Out out
@param Unframed page
<div class="unframed" role="main">
  <h1 class="unseen">${out.say(page.title())}</h1>
  ${out.show(page.body())}
</div>
