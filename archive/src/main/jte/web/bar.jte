@param String query
<header>
  <a class="brand" href="/"><b>etcslog</b> archive</a>
  <form action="/" role="search">
    <input type="search" name="q" value="${query}" aria-label="Query" spellcheck="false" autocapitalize="off" placeholder="mode:TR engine:7284 time:2026-03">
    <button>Search</button>
  </form>
</header>
