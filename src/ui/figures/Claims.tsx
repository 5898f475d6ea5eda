import type { Claim } from "../../figures/figure.ts";
import { Icon } from "../kit/Icon.tsx";
import { tally, typeset } from "./prose.ts";

export function Claims({ claims }: { claims: readonly Claim[] }) {
  return (
    <>
      <div className="figures-claims-head">
        <h2>The claims</h2>
        <span className="muted" role="status">
          {claims.length > 0 && tally(claims)}
        </span>
      </div>
      {claims.length > 0 && (
        <ul className="figures-claims">
          {claims.map(({ text, paper, measured, holds }) => (
            <li key={text} data-holds={holds}>
              <span className="figures-verdict">
                <Icon name={holds ? "check" : "close"} />
                {holds ? "Reproduced" : "Not reproduced"}
              </span>
              <p>{typeset(text)}</p>
              <dl className="numeric">
                <dt>Paper</dt>
                <dd>{typeset(paper)}</dd>
                <dt>This run</dt>
                <dd>{typeset(measured)}</dd>
              </dl>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
