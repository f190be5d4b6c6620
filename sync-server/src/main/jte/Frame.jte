@import jp.genba.server.console.frame.Frame
@import jp.genba.web.view.*
@param Out out
@param Frame frame
<header>
  <div class="top">
    @if(!frame.tabs().isEmpty())
    <a class="skip" href="#main">${out.say("view.skip")}</a>
    @endif
    <a class="brand" href="/">${out.say(frame.brand())}</a>
    ${out.show(frame.tools())}
  </div>
  @if(frame.drill())
  <p class="drill">${out.say("view.drill")}</p>
  @endif
  @if(!frame.tabs().isEmpty())
  <nav class="tabs">
    @for(Frame.Tab tab : frame.tabs())
    <a href="${tab.address()}" aria-current="${tab.current() ? "page" : null}">${out.say(tab.label())}</a>
    @endfor
  </nav>
  @endif
</header>
<main id="main" class="stack" tabindex="-1">
  <h1>${out.say(frame.title())}</h1>
  ${out.show(frame.body())}
</main>
