@import jp.genba.server.console.frame.Frame
@import jp.genba.web.view.*
@param Out out
@param Frame frame
<header>
  <div class="top">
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
<main class="stack">
  <h1>${out.say(frame.title())}</h1>
  ${out.show(frame.body())}
</main>
