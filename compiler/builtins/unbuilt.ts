// PostgreSQL's functions that setof lacks, so that a call is refused as such and not as a typo.

const NAMES = `
  inet_client_addr inet_server_addr macaddr8 macaddr8_set7bit
  area bound_box box center circle diagonal diameter height isclosed isopen line lseg npoints path pclose point polygon
  popen radius slope width
  array_to_tsvector json_to_tsvector jsonb_to_tsvector numnode phraseto_tsquery plainto_tsquery querytree setweight strip
  to_tsquery to_tsvector ts_debug ts_delete ts_filter ts_headline ts_lexize ts_parse ts_rank ts_rank_cd ts_rewrite ts_stat
  tsquery_phrase tsvector_to_array websearch_to_tsquery
  query_to_xml table_to_xml xml_is_well_formed xmlagg xmlcomment xmlconcat xmltext xpath xpath_exists
  col_description current_catalog current_database current_query current_role current_user format_type obj_description
  session_user system_user to_regnamespace to_regproc to_regprocedure to_regrole txid_current unicode_version user
  float4_accum float8_accum float8_avg float8_combine int2_avg_accum int4_avg_accum int8_avg numeric_accum numeric_avg
  cash_words money timeofday to_ascii`;

/** Whole families, which serve a server's catalog, privileges and storage. */
const FAMILIES = /^(pg_|lo_|has_\w+_privilege$)/;

export function isUnbuiltFunction(name: string): boolean {
  return FAMILIES.test(name) || NAMES.split(/\s+/).includes(name);
}
