import { SqlError } from '../errors.js';

export function failDomainNull(domain: string): never {
  throw new SqlError('23502', `a value of the domain ${domain} cannot be NULL`, { subject: { datatype: domain } });
}

export function failDomainCheck(domain: string, constraint: string): never {
  throw new SqlError('23514', `the value fails the check "${constraint}" of the domain ${domain}`, {
    subject: { datatype: domain, constraint },
  });
}
