package jp.genba.demo.browser;

import com.microsoft.playwright.Page;
import java.util.List;

/**
 * What every page must do for a screen reader, and for someone who doubles the size of its text.
 */
final class Accessibility {
  private static final String CHECK =
      """
      () => {
        const root = document.documentElement;
        const all = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility() && !each.closest('.map'));
        const faults = [];
        const fault = (why, elements) => elements.forEach((each) => faults.push(`${why}: ${each.outerHTML.slice(0, 200)}`));
        const level = (heading) => Number(heading?.tagName[1] ?? 0);
        fault('skips a level', all('h1, h2, h3').filter((each, i, headings) => level(each) > level(headings[i - 1]) + 1));
        fault('has no name', all('a[href], button, summary, th').filter((each) => !each.textContent.trim() && !each.ariaLabel));
        fault('has no label', all('input, select, textarea').filter((each) => !each.labels[0]?.textContent.trim()));

        root.style.fontSize = '200%';
        fitToText();
        if (getComputedStyle(document.body).fontSize !== '32px') faults.push('the text does not grow');
        if (root.scrollWidth > root.clientWidth) faults.push('large text scrolls sideways');
        fault('is cut off', all('h1, h2, p, .button, .option, .row, nav a').filter((each) => each.scrollWidth > each.clientWidth + 2));
        root.style.fontSize = '';
        fitToText();
        return faults;
      }
      """;

  private Accessibility() {}

  static List<?> faults(Page page) {
    return (List<?>) page.evaluate(CHECK);
  }
}
