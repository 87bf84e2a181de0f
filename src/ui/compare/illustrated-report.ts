import type { Comparison } from '../../analysis/compare/comparison';
import { htmlReport } from '../../analysis/export/report';
import { findingHighlights, layersFor } from '../concordance/highlights';
import { standalonePicture } from '../drawing/standalone';
import type { Language } from '../shared/preferences';

/** The report with a picture for each frequent confusion. */
export function illustratedReport(comparison: Comparison, language: Language): string {
  return htmlReport(comparison, {
    language,
    draw({ analyses }, finding, side) {
      const [gold, rival] = [analyses[0]!, analyses[side]!];
      const layers = layersFor({ arcs: finding.aspect !== 'tree', tree: finding.aspect === 'tree' });
      return standalonePicture(gold, {
        rival,
        layers,
        language,
        highlights: findingHighlights(finding, gold, rival),
      }).svg;
    },
  });
}
