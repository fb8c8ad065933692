// The body of a LANGUAGE plpgsql function.
import { notSupported, SqlError } from '../../../../runtime/errors.js';
import type { Routine } from '../../../catalog/routine.js';
import { record, voidType } from '../../../types/index.js';
import { Column } from '../../../ir/column.js';
import { sameType } from '../../../ir/equivalence.js';
import { evaluate, type RoutineBody, type Site, type Step } from '../../../ir/program.js';
import { raise } from '../../../ir/raise.js';
import type { PlFunction } from '../../../syntax/plpgsql/index.js';
import { attempt } from '../body.js';
import { inBody, rowTypeOf, type Runner, underSearchPath } from '../late.js';
import { Findings, PlBinder } from './binder.js';
import { declareParameters } from './declarations.js';
import { bindEnd } from './returns.js';
import { bindBlock } from './statements.js';

/** Throws the errors that PostgreSQL finds before it runs any of a body. */
export function bindPlpgsql(
  runner: Runner,
  routine: Routine,
  { block, variableConflict }: PlFunction,
  site: Site,
): { binder: PlBinder; steps: Step[] } {
  const findings = new Findings();
  return underSearchPath(runner.catalog, site.searchPath, () => {
    for (;;) {
      findings.isGrowing = false;
      const binder = new PlBinder(runner, routine, site, variableConflict, findings);
      const steps = [...declareParameters(binder), bindBlock(binder, block), bindEnd(binder)];
      if (!findings.isGrowing && findings.altersCatalog === binder.altersCatalog) return { binder, steps };
      findings.altersCatalog = binder.altersCatalog;
    }
  });
}

export function plpgsqlBody(
  runner: Runner,
  routine: Routine,
  parsed: () => PlFunction,
  searchPath: string[] | undefined,
): RoutineBody {
  return {
    searchPath,
    bind(site) {
      const bound = attempt(() => bindPlpgsql(runner, routine, parsed(), site));
      if (bound instanceof SqlError)
        return {
          parameters: site.args.map((type) => new Column('arg', type)),
          steps: [evaluate(raise(bound, voidType))],
        };
      const { parameters, change, pathInForce } = bound.binder;
      return { parameters, steps: bound.steps, change, pathInForce };
    },

    inferRecord(args) {
      const { returned } = inBody(() =>
        bindPlpgsql(runner, routine, parsed(), { args, result: record, searchPath }),
      ).binder;
      const types = returned.map(({ fields }) => fields && rowTypeOf(fields));
      const [first = returned.length === 0 ? rowTypeOf([]) : undefined] = types;
      if (first && types.every((type) => type && sameType(type, first))) return first;
      throw notSupported(
        `${routine.name} without a column definition list, since its fields are known only as it runs`,
      );
    },
  };
}
