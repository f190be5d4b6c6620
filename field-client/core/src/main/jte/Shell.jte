@import jp.genba.field.app.Shell
@import jp.genba.web.view.*
@param Out out
@param Shell shell
<header>
  <div class="top">
    @if(!shell.isTopLevel())
    <button type="button" class="back" data-back aria-label="${out.say("view.back")}"><svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M20 12H4M11 5l-7 7 7 7"/></svg></button>
    @endif
    <h1>${out.say(shell.title())}</h1>
    @if(shell.link() != null)
    ${out.show(new Live("/sync/state", shell.link()))}
    @endif
  </div>
  @if(shell.drill())
  <p class="drill">${out.say("view.drill")}</p>
  @endif
  <div class="strip">${out.show(shell.strip())}</div>
</header>
<main class="stack">${out.show(shell.body())}</main>
@if(shell.link() != null)
<nav class="bottom">
  @for(Shell.Tab tab : Shell.TABS)
  <a class="${tab.key()}-tab" href="${tab.path()}" aria-current="${tab.path().equals(shell.path()) ? "page" : null}"><svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${tab.icon()}"/></svg>${out.say("app.tab." + tab.key())}</a>
  @endfor
</nav>
@endif
