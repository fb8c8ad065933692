// The names that PostgreSQL 18 defines. Written by scripts/list-postgres-names.js: do not edit.

/** Those that are meant to be called from SQL. */
export const FUNCTIONS = `
  abbrev abs aclcontains acldefault aclexplode aclinsert aclremove acos acosd acosh age amvalidate any_value
  anyarray_send anycompatiblearray_send area array_agg array_append array_dims array_fill array_larger array_length
  array_lower array_ndims array_position array_positions array_prepend array_remove array_replace array_reverse
  array_sample array_send array_shuffle array_smaller array_sort array_to_json array_to_string array_to_tsvector
  array_upper ascii asin asind asinh atan atan2 atan2d atand atanh avg bit bit_and bit_count bit_length bit_or
  bit_send bit_xor bool bool_and bool_or boolsend box box_send bpchar bpchar_larger bpchar_smaller bpcharsend
  brin_bloom_summary_send brin_desummarize_range brin_minmax_multi_summary_send brin_summarize_new_values
  brin_summarize_range broadcast btrim bytea bytea_larger bytea_smaller byteasend cardinality casefold cash_send
  cash_words cashlarger cashsmaller cbrt ceil ceiling center char char_length character_length charsend chr cidr
  cidr_send cidsend circle circle_send clock_timestamp col_description concat concat_ws convert convert_from
  convert_to corr cos cosd cosh cot cotd count covar_pop covar_samp crc32 crc32c cume_dist current_database
  current_query current_schema current_schemas current_setting current_user currtid2 currval cursor_to_xml
  cursor_to_xmlschema database_to_xml database_to_xml_and_xmlschema database_to_xmlschema date date_add date_bin
  date_larger date_part date_send date_smaller date_subtract date_trunc datemultirange daterange daterange_canonical
  daterange_subdiff decode degrees dense_rank dexp diagonal diameter div dlog1 dlog10 dround dtrunc encode enum_first
  enum_larger enum_last enum_range enum_send enum_smaller erf erfc every exp extract factorial family first_value
  float4 float4larger float4send float4smaller float8 float8larger float8send float8smaller floor fmgr_c_validator
  fmgr_internal_validator fmgr_sql_validator format format_type gamma gcd gen_random_uuid generate_series
  generate_subscripts get_bit get_byte get_current_ts_config getdatabaseencoding getpgusername gin_clean_pending_list
  has_any_column_privilege has_column_privilege has_database_privilege has_foreign_data_wrapper_privilege
  has_function_privilege has_language_privilege has_largeobject_privilege has_parameter_privilege has_schema_privilege
  has_sequence_privilege has_server_privilege has_table_privilege has_tablespace_privilege has_type_privilege height
  host hostmask icu_unicode_version inet_client_addr inet_client_port inet_send inet_server_addr inet_server_port
  initcap int2 int2larger int2send int2smaller int2vectorsend int4 int4inc int4larger int4multirange int4range
  int4range_canonical int4range_subdiff int4send int4smaller int8 int8dec int8dec_any int8inc int8inc_any int8larger
  int8multirange int8range int8range_canonical int8range_subdiff int8send int8smaller interval interval_larger
  interval_send interval_smaller is_normalized isclosed isempty isfinite ishorizontal isopen isparallel isperp
  isvertical json_agg json_agg_strict json_array_elements json_array_elements_text json_array_length json_build_array
  json_build_object json_each json_each_text json_extract_path json_extract_path_text json_object json_object_agg
  json_object_agg_strict json_object_agg_unique json_object_agg_unique_strict json_object_keys json_populate_record
  json_populate_recordset json_send json_strip_nulls json_to_record json_to_recordset json_to_tsvector json_typeof
  jsonb_agg jsonb_agg_strict jsonb_array_elements jsonb_array_elements_text jsonb_array_length jsonb_build_array
  jsonb_build_object jsonb_each jsonb_each_text jsonb_extract_path jsonb_extract_path_text jsonb_insert jsonb_object
  jsonb_object_agg jsonb_object_agg_strict jsonb_object_agg_unique jsonb_object_agg_unique_strict jsonb_object_keys
  jsonb_path_exists jsonb_path_exists_tz jsonb_path_match jsonb_path_match_tz jsonb_path_query jsonb_path_query_array
  jsonb_path_query_array_tz jsonb_path_query_first jsonb_path_query_first_tz jsonb_path_query_tz jsonb_populate_record
  jsonb_populate_record_valid jsonb_populate_recordset jsonb_pretty jsonb_send jsonb_set jsonb_set_lax
  jsonb_strip_nulls jsonb_to_record jsonb_to_recordset jsonb_to_tsvector jsonb_typeof jsonpath_send justify_days
  justify_hours justify_interval lag last_value lastval lcm lead left length lgamma like like_escape line line_send ln
  lo_close lo_creat lo_create lo_export lo_from_bytea lo_get lo_import lo_lseek lo_lseek64 lo_open lo_put lo_tell
  lo_tell64 lo_truncate lo_truncate64 lo_unlink log log10 loread lower lower_inc lower_inf lowrite lpad lseg lseg_send
  ltrim macaddr macaddr8 macaddr8_send macaddr8_set7bit macaddr_send make_date make_interval make_time make_timestamp
  make_timestamptz makeaclitem masklen max md5 min min_scale mod mode money multirange
  multirange_intersect_agg_transfn multirange_send mxid_age name nameconcatoid namesend netmask network network_larger
  network_smaller nextval normalize notlike now npoints nth_value ntile num_nonnulls num_nulls numeric
  numeric_div_trunc numeric_exp numeric_inc numeric_larger numeric_ln numeric_log numeric_send numeric_smaller
  numeric_sqrt nummultirange numnode numrange numrange_subdiff obj_description octet_length oid oidlarger oidsend
  oidsmaller oidvectorsend oidvectortypes overlaps overlay parse_ident path path_send pclose percent_rank
  percentile_cont percentile_disc pg_advisory_lock pg_advisory_lock_shared pg_advisory_unlock pg_advisory_unlock_all
  pg_advisory_unlock_shared pg_advisory_xact_lock pg_advisory_xact_lock_shared pg_available_extension_versions
  pg_available_extensions pg_available_wal_summaries pg_backend_pid pg_backup_start pg_backup_stop pg_basetype
  pg_blocking_pids pg_cancel_backend pg_char_to_encoding pg_clear_attribute_stats pg_clear_relation_stats
  pg_client_encoding pg_collation_actual_version pg_collation_for pg_collation_is_visible pg_column_compression
  pg_column_is_updatable pg_column_size pg_column_toast_chunk_id pg_conf_load_time pg_config pg_control_checkpoint
  pg_control_init pg_control_recovery pg_control_system pg_conversion_is_visible pg_copy_logical_replication_slot
  pg_copy_physical_replication_slot pg_create_logical_replication_slot pg_create_physical_replication_slot
  pg_create_restore_point pg_current_logfile pg_current_snapshot pg_current_wal_flush_lsn pg_current_wal_insert_lsn
  pg_current_wal_lsn pg_current_xact_id pg_current_xact_id_if_assigned pg_cursor pg_database_collation_actual_version
  pg_database_size pg_ddl_command_send pg_dependencies_send pg_describe_object pg_drop_replication_slot
  pg_encoding_max_length pg_encoding_to_char pg_event_trigger_ddl_commands pg_event_trigger_dropped_objects
  pg_event_trigger_table_rewrite_oid pg_event_trigger_table_rewrite_reason pg_export_snapshot pg_extension_config_dump
  pg_extension_update_paths pg_filenode_relation pg_function_is_visible pg_get_acl pg_get_aios
  pg_get_backend_memory_contexts pg_get_catalog_foreign_keys pg_get_constraintdef pg_get_expr
  pg_get_function_arg_default pg_get_function_arguments pg_get_function_identity_arguments pg_get_function_result
  pg_get_function_sqlbody pg_get_functiondef pg_get_indexdef pg_get_keywords pg_get_loaded_modules
  pg_get_multixact_members pg_get_object_address pg_get_partition_constraintdef pg_get_partkeydef
  pg_get_publication_tables pg_get_replica_identity_index pg_get_replication_slots pg_get_ruledef pg_get_sequence_data
  pg_get_serial_sequence pg_get_shmem_allocations pg_get_shmem_allocations_numa pg_get_statisticsobjdef
  pg_get_statisticsobjdef_columns pg_get_statisticsobjdef_expressions pg_get_triggerdef pg_get_userbyid pg_get_viewdef
  pg_get_wait_events pg_get_wal_replay_pause_state pg_get_wal_resource_managers pg_get_wal_summarizer_state
  pg_has_role pg_hba_file_rules pg_ident_file_mappings pg_identify_object pg_identify_object_as_address
  pg_import_system_collations pg_index_column_has_property pg_index_has_property pg_indexam_has_property
  pg_indexam_progress_phasename pg_indexes_size pg_input_error_info pg_input_is_valid pg_is_in_recovery
  pg_is_other_temp_schema pg_is_wal_replay_paused pg_isolation_test_session_is_blocked pg_jit_available
  pg_last_committed_xact pg_last_wal_receive_lsn pg_last_wal_replay_lsn pg_last_xact_replay_timestamp
  pg_listening_channels pg_lock_status pg_log_backend_memory_contexts pg_log_standby_snapshot pg_logical_emit_message
  pg_logical_slot_get_binary_changes pg_logical_slot_get_changes pg_logical_slot_peek_binary_changes
  pg_logical_slot_peek_changes pg_ls_archive_statusdir pg_ls_dir pg_ls_logdir pg_ls_logicalmapdir pg_ls_logicalsnapdir
  pg_ls_replslotdir pg_ls_summariesdir pg_ls_tmpdir pg_ls_waldir pg_lsn pg_lsn_larger pg_lsn_send pg_lsn_smaller
  pg_mcv_list_items pg_mcv_list_send pg_my_temp_schema pg_ndistinct_send pg_nextoid pg_node_tree_send
  pg_notification_queue_usage pg_notify pg_numa_available pg_opclass_is_visible pg_operator_is_visible
  pg_opfamily_is_visible pg_options_to_table pg_partition_ancestors pg_partition_root pg_partition_tree
  pg_postmaster_start_time pg_prepared_statement pg_prepared_xact pg_promote pg_read_binary_file pg_read_file
  pg_relation_filenode pg_relation_filepath pg_relation_is_publishable pg_relation_is_updatable pg_relation_size
  pg_reload_conf pg_replication_origin_advance pg_replication_origin_create pg_replication_origin_drop
  pg_replication_origin_oid pg_replication_origin_progress pg_replication_origin_session_is_setup
  pg_replication_origin_session_progress pg_replication_origin_session_reset pg_replication_origin_session_setup
  pg_replication_origin_xact_reset pg_replication_origin_xact_setup pg_replication_slot_advance
  pg_restore_attribute_stats pg_restore_relation_stats pg_rotate_logfile pg_safe_snapshot_blocking_pids
  pg_sequence_last_value pg_sequence_parameters pg_settings_get_flags pg_show_all_file_settings pg_show_all_settings
  pg_show_replication_origin_status pg_size_bytes pg_size_pretty pg_sleep pg_sleep_for pg_sleep_until pg_snapshot_send
  pg_snapshot_xip pg_snapshot_xmax pg_snapshot_xmin pg_split_walfile_name pg_stat_clear_snapshot pg_stat_file
  pg_stat_force_next_flush pg_stat_have_stats pg_stat_reset pg_stat_reset_backend_stats pg_stat_reset_replication_slot
  pg_stat_reset_shared pg_stat_reset_single_function_counters pg_stat_reset_single_table_counters pg_stat_reset_slru
  pg_stat_reset_subscription_stats pg_statistics_obj_is_visible pg_stop_making_pinned_objects pg_switch_wal
  pg_sync_replication_slots pg_table_is_visible pg_table_size pg_tablespace_databases pg_tablespace_location
  pg_tablespace_size pg_terminate_backend pg_timezone_abbrevs_abbrevs pg_timezone_abbrevs_zone pg_timezone_names
  pg_total_relation_size pg_trigger_depth pg_try_advisory_lock pg_try_advisory_lock_shared pg_try_advisory_xact_lock
  pg_try_advisory_xact_lock_shared pg_ts_config_is_visible pg_ts_dict_is_visible pg_ts_parser_is_visible
  pg_ts_template_is_visible pg_type_is_visible pg_typeof pg_visible_in_snapshot pg_wal_lsn_diff pg_wal_replay_pause
  pg_wal_replay_resume pg_wal_summary_contents pg_walfile_name pg_walfile_name_offset pg_xact_commit_timestamp
  pg_xact_commit_timestamp_origin pg_xact_status phraseto_tsquery pi plainto_tsquery plpgsql_call_handler
  plpgsql_validator point point_send poly_send polygon popen position postgresql_fdw_validator pow power query_to_xml
  query_to_xml_and_xmlschema query_to_xmlschema querytree quote_ident quote_literal quote_nullable radians radius
  random random_normal range_agg range_intersect_agg range_intersect_agg_transfn range_merge range_send rank
  record_larger record_send record_smaller regclass regclasssend regcollationsend regconfigsend regdictionarysend
  regexp_count regexp_instr regexp_like regexp_match regexp_matches regexp_replace regexp_split_to_array
  regexp_split_to_table regexp_substr regnamespacesend regoperatorsend regopersend regproceduresend regprocsend
  regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx regr_sxy regr_syy regrolesend regtypesend
  repeat replace reverse right round row_number row_security_active row_to_json rpad rtrim satisfies_hash_partition
  scale schema_to_xml schema_to_xml_and_xmlschema schema_to_xmlschema session_user set_bit set_byte set_config
  set_masklen setseed setval setweight sha224 sha256 sha384 sha512 shobj_description sign similar_escape
  similar_to_escape sin sind sinh slope split_part sqrt statement_timestamp stddev stddev_pop stddev_samp string_agg
  string_to_array string_to_table strip strpos substr substring sum suppress_redundant_updates_trigger system_user
  table_to_xml table_to_xml_and_xmlschema table_to_xmlschema tan tand tanh text text_larger text_smaller textlen
  textsend tidlarger tidsend tidsmaller time time_larger time_send time_smaller timeofday timestamp timestamp_larger
  timestamp_send timestamp_smaller timestamptz timestamptz_larger timestamptz_send timestamptz_smaller timetz
  timetz_larger timetz_send timetz_smaller timezone to_ascii to_bin to_char to_date to_hex to_json to_jsonb to_number
  to_oct to_regclass to_regcollation to_regnamespace to_regoper to_regoperator to_regproc to_regprocedure to_regrole
  to_regtype to_regtypemod to_timestamp to_tsquery to_tsvector transaction_timestamp translate trim_array trim_scale
  trunc ts_debug ts_delete ts_filter ts_headline ts_lexize ts_parse ts_rank ts_rank_cd ts_rewrite ts_stat
  ts_token_type tsmultirange tsquery_phrase tsquerysend tsrange tsrange_subdiff tstzmultirange tstzrange
  tstzrange_subdiff tsvector_to_array tsvector_update_trigger tsvector_update_trigger_column tsvectorsend txid_current
  txid_current_if_assigned txid_current_snapshot txid_snapshot_send txid_snapshot_xip txid_snapshot_xmax
  txid_snapshot_xmin txid_status txid_visible_in_snapshot unicode_assigned unicode_version unique_key_recheck unistr
  unknownsend unnest upper upper_inc upper_inf uuid_extract_timestamp uuid_extract_version uuid_send uuidv4 uuidv7
  var_pop var_samp varbit varbit_send varchar varcharsend variance version void_send websearch_to_tsquery width
  width_bucket xid xid8_larger xid8_smaller xid8send xidsend xml xml_is_well_formed xml_is_well_formed_content
  xml_is_well_formed_document xml_send xmlagg xmlcomment xmlexists xmltext xmlvalidate xpath xpath_exists`;

/** With their oids. */
export const CATALOG_RELATIONS = `
  pg_aggregate:2600 pg_aios:12355 pg_am:2601 pg_amop:2602 pg_amproc:2603 pg_attrdef:2604 pg_attribute:1249
  pg_auth_members:1261 pg_authid:1260 pg_available_extension_versions:12085 pg_available_extensions:12081
  pg_backend_memory_contexts:12142 pg_cast:2605 pg_class:1259 pg_collation:3456 pg_config:12130 pg_constraint:2606
  pg_conversion:2607 pg_cursors:12077 pg_database:1262 pg_db_role_setting:2964 pg_default_acl:826 pg_depend:2608
  pg_description:2609 pg_enum:3501 pg_event_trigger:3466 pg_extension:3079 pg_file_settings:12110
  pg_foreign_data_wrapper:2328 pg_foreign_server:1417 pg_foreign_table:3118 pg_group:12010 pg_hba_file_rules:12114
  pg_ident_file_mappings:12118 pg_index:2610 pg_indexes:12043 pg_inherits:2611 pg_init_privs:3394 pg_language:2612
  pg_largeobject:2613 pg_largeobject_metadata:2995 pg_locks:12073 pg_matviews:12038 pg_namespace:2615 pg_opclass:2616
  pg_operator:2617 pg_opfamily:2753 pg_parameter_acl:6243 pg_partitioned_table:3350 pg_policies:12018 pg_policy:3256
  pg_prepared_statements:12095 pg_prepared_xacts:12090 pg_proc:1255 pg_publication:6104 pg_publication_namespace:6237
  pg_publication_rel:6106 pg_publication_tables:12068 pg_range:3541 pg_replication_origin:6000
  pg_replication_origin_status:12343 pg_replication_slots:12261 pg_rewrite:2618 pg_roles:12000 pg_rules:12023
  pg_seclabel:3596 pg_seclabels:12099 pg_sequence:2224 pg_sequences:12048 pg_settings:12104 pg_shadow:12005
  pg_shdepend:1214 pg_shdescription:2396 pg_shmem_allocations:12134 pg_shmem_allocations_numa:12138 pg_shseclabel:3592
  pg_stat_activity:12226 pg_stat_all_indexes:12187 pg_stat_all_tables:12146 pg_stat_archiver:12289
  pg_stat_bgwriter:12293 pg_stat_checkpointer:12297 pg_stat_database:12270 pg_stat_database_conflicts:12275
  pg_stat_gssapi:12257 pg_stat_io:12301 pg_stat_progress_analyze:12309 pg_stat_progress_basebackup:12329
  pg_stat_progress_cluster:12319 pg_stat_progress_copy:12333 pg_stat_progress_create_index:12324
  pg_stat_progress_vacuum:12314 pg_stat_recovery_prefetch:12244 pg_stat_replication:12231
  pg_stat_replication_slots:12266 pg_stat_slru:12236 pg_stat_ssl:12253 pg_stat_subscription:12248
  pg_stat_subscription_stats:12347 pg_stat_sys_indexes:12192 pg_stat_sys_tables:12156 pg_stat_user_functions:12279
  pg_stat_user_indexes:12196 pg_stat_user_tables:12165 pg_stat_wal:12305 pg_stat_wal_receiver:12240
  pg_stat_xact_all_tables:12151 pg_stat_xact_sys_tables:12161 pg_stat_xact_user_functions:12284
  pg_stat_xact_user_tables:12170 pg_statio_all_indexes:12200 pg_statio_all_sequences:12213 pg_statio_all_tables:12174
  pg_statio_sys_indexes:12205 pg_statio_sys_sequences:12218 pg_statio_sys_tables:12179 pg_statio_user_indexes:12209
  pg_statio_user_sequences:12222 pg_statio_user_tables:12183 pg_statistic:2619 pg_statistic_ext:3381
  pg_statistic_ext_data:3429 pg_stats:12053 pg_stats_ext:12058 pg_stats_ext_exprs:12063 pg_subscription:6100
  pg_subscription_rel:6102 pg_tables:12033 pg_tablespace:1213 pg_timezone_abbrevs:12122 pg_timezone_names:12126
  pg_transform:3576 pg_trigger:2620 pg_ts_config:3602 pg_ts_config_map:3603 pg_ts_dict:3600 pg_ts_parser:3601
  pg_ts_template:3764 pg_type:1247 pg_user:12014 pg_user_mapping:1418 pg_user_mappings:12338 pg_views:12028
  pg_wait_events:12351`;

/** With their oids. */
export const INFORMATION_RELATIONS = `
  _pg_foreign_data_wrappers:13627 _pg_foreign_servers:13639 _pg_foreign_table_columns:13618 _pg_foreign_tables:13651
  _pg_user_mappings:13664 administrable_role_authorizations:13362 applicable_roles:13357 attributes:13366
  character_sets:13371 check_constraint_routine_usage:13376 check_constraints:13381
  collation_character_set_applicability:13391 collations:13386 column_column_usage:13396 column_domain_usage:13401
  column_options:13623 column_privileges:13406 column_udt_usage:13411 columns:13416 constraint_column_usage:13421
  constraint_table_usage:13426 data_type_privileges:13608 domain_constraints:13431 domain_udt_usage:13436
  domains:13440 element_types:13613 enabled_roles:13445 foreign_data_wrapper_options:13631 foreign_data_wrappers:13635
  foreign_server_options:13643 foreign_servers:13647 foreign_table_options:13656 foreign_tables:13660
  information_schema_catalog_name:13348 key_column_usage:13449 parameters:13454 referential_constraints:13459
  role_column_grants:13464 role_routine_grants:13478 role_table_grants:13541 role_udt_grants:13570
  role_usage_grants:13579 routine_column_usage:13468 routine_privileges:13473 routine_routine_usage:13482
  routine_sequence_usage:13487 routine_table_usage:13492 routines:13497 schemata:13502 sequences:13506
  sql_features:13511 sql_implementation_info:13516 sql_parts:13521 sql_sizing:13526 table_constraints:13531
  table_privileges:13536 tables:13545 transforms:13550 triggered_update_columns:13555 triggers:13560
  udt_privileges:13565 usage_privileges:13574 user_defined_types:13583 user_mapping_options:13669 user_mappings:13674
  view_column_usage:13588 view_routine_usage:13593 view_table_usage:13598 views:13603`;

/** Of the relations that setof has. */
export const COLUMNS = `
  abbrev action_condition action_order action_orientation action_reference_new_row action_reference_new_table
  action_reference_old_row action_reference_old_table action_statement action_timing adbin adnum adrelid as_locator
  attacl attalign attbyval attcollation attcompression attfdwoptions attgenerated atthasdef atthasmissing attidentity
  attinhcount attisdropped attislocal attlen attmissingval attname attndims attnotnull attnum attoptions attrelid
  attstattarget attstorage atttypid atttypmod cache_size catalog_name character_maximum_length character_octet_length
  character_set_catalog character_set_name character_set_schema check_clause check_option classoid collation_catalog
  collation_name collation_schema column_default column_name commit_action conbin condeferrable condeferred
  conenforced conexclop confdelsetcols confdeltype conffeqop confkey confmatchtype confrelid confupdtype conindid
  coninhcount conislocal conkey conname connamespace connoinherit conparentid conperiod conpfeqop conppeqop conrelid
  constraint_catalog constraint_name constraint_schema constraint_type contype contypid convalidated created cycle
  cycle_option data_type datetime_precision default_character_set_catalog default_character_set_name
  default_character_set_schema definition delete_rule description domain_catalog domain_name domain_schema
  dtd_identifier enforced enumlabel enumsortorder enumtypid event_manipulation event_object_catalog
  event_object_schema event_object_table extcondition extconfig external_language external_name extname extnamespace
  extowner extrelocatable extversion generation_expression hasindexes hasrules hastriggers identity_cycle
  identity_generation identity_increment identity_maximum identity_minimum identity_start increment increment_by
  indcheckxmin indclass indcollation indexdef indexname indexprs indexrelid indimmediate indisclustered indisexclusion
  indislive indisprimary indisready indisreplident indisunique indisvalid indkey indnatts indnkeyatts
  indnullsnotdistinct indoption indpred indrelid initially_deferred interval_precision interval_type is_deferrable
  is_deterministic is_dst is_generated is_identity is_implicitly_invocable is_insertable_into is_null_call is_nullable
  is_self_referencing is_trigger_deletable is_trigger_insertable_into is_trigger_updatable is_typed is_udt_dependent
  is_updatable is_user_defined_cast last_altered last_value match_option max_dynamic_result_sets max_value
  maximum_cardinality maximum_value min_value minimum_value module_catalog module_name module_schema name
  new_savepoint_level nspacl nspname nspowner nulls_distinct numeric_precision numeric_precision_radix numeric_scale
  objoid objsubid oid ordinal_position parameter_style position_in_unique_constraint proacl proallargtypes
  proargdefaults proargmodes proargnames proargtypes probin proconfig procost proisstrict prokind prolang proleakproof
  proname pronamespace pronargdefaults pronargs proowner proparallel proretset prorettype prorows prosecdef prosqlbody
  prosrc prosupport protrftypes provariadic provolatile reference_generation relacl relallfrozen relallvisible relam
  relchecks relfilenode relforcerowsecurity relfrozenxid relhasindex relhasrules relhassubclass relhastriggers
  relispartition relispopulated relisshared relkind relminmxid relname relnamespace relnatts reloftype reloptions
  relowner relpages relpartbound relpersistence relreplident relrewrite relrowsecurity reltablespace reltoastrelid
  reltuples reltype result_cast_as_locator result_cast_char_max_length result_cast_char_octet_length
  result_cast_char_set_catalog result_cast_char_set_name result_cast_char_set_schema result_cast_collation_catalog
  result_cast_collation_name result_cast_collation_schema result_cast_datetime_precision result_cast_dtd_identifier
  result_cast_from_data_type result_cast_interval_precision result_cast_interval_type result_cast_maximum_cardinality
  result_cast_numeric_precision result_cast_numeric_precision_radix result_cast_numeric_scale
  result_cast_scope_catalog result_cast_scope_name result_cast_scope_schema result_cast_type_udt_catalog
  result_cast_type_udt_name result_cast_type_udt_schema rolbypassrls rolcanlogin rolconfig rolconnlimit rolcreatedb
  rolcreaterole rolinherit rolname rolpassword rolreplication rolsuper rolvaliduntil routine_body routine_catalog
  routine_definition routine_name routine_schema routine_type rowsecurity schema_level_routine schema_name
  schema_owner schemaname scope_catalog scope_name scope_schema security_type self_referencing_column_name
  sequence_catalog sequence_name sequence_schema sequencename sequenceowner specific_catalog specific_name
  specific_schema sql_data_access sql_path start_value table_catalog table_name table_schema table_type tablename
  tableowner tablespace tgargs tgattr tgconstraint tgconstrindid tgconstrrelid tgdeferrable tgenabled tgfoid
  tginitdeferred tgisinternal tgname tgnargs tgnewtable tgoldtable tgparentid tgqual tgrelid tgtype
  to_sql_specific_catalog to_sql_specific_name to_sql_specific_schema trigger_catalog trigger_name trigger_schema
  typacl typalign typanalyze typarray typbasetype typbyval typcategory typcollation typdefault typdefaultbin typdelim
  type_udt_catalog type_udt_name type_udt_schema typelem typinput typisdefined typispreferred typlen typmodin
  typmodout typname typnamespace typndims typnotnull typoutput typowner typreceive typrelid typsend typstorage
  typsubscript typtype typtypmod udt_catalog udt_name udt_schema unique_constraint_catalog unique_constraint_name
  unique_constraint_schema update_rule user_defined_type_catalog user_defined_type_name user_defined_type_schema
  utc_offset view_definition viewname viewowner`;

/** With their oids, their arrays' oids and their sizes. */
export const TYPES = `
  aclitem:1033:1034:16 any:2276:0:4 anyarray:2277:0:-1 anycompatible:5077:0:4 anycompatiblearray:5078:0:-1
  anycompatiblemultirange:4538:0:-1 anycompatiblenonarray:5079:0:4 anycompatiblerange:5080:0:-1 anyelement:2283:0:4
  anyenum:3500:0:4 anymultirange:4537:0:-1 anynonarray:2776:0:4 anyrange:3831:0:-1 bit:1560:1561:-1 bool:16:1000:1
  box:603:1020:32 bpchar:1042:1014:-1 bytea:17:1001:-1 char:18:1002:1 cid:29:1012:4 cidr:650:651:-1 circle:718:719:24
  cstring:2275:1263:-2 date:1082:1182:4 datemultirange:4535:6155:-1 daterange:3912:3913:-1 event_trigger:3838:0:4
  fdw_handler:3115:0:4 float4:700:1021:4 float8:701:1022:8 gtsvector:3642:3644:-1 index_am_handler:325:0:4
  inet:869:1041:-1 int2:21:1005:2 int2vector:22:1006:-1 int4:23:1007:4 int4multirange:4451:6150:-1
  int4range:3904:3905:-1 int8:20:1016:8 int8multirange:4536:6157:-1 int8range:3926:3927:-1 internal:2281:0:8
  interval:1186:1187:16 json:114:199:-1 jsonb:3802:3807:-1 jsonpath:4072:4073:-1 language_handler:2280:0:4
  line:628:629:24 lseg:601:1018:32 macaddr8:774:775:8 macaddr:829:1040:6 money:790:791:8 name:19:1003:64
  numeric:1700:1231:-1 nummultirange:4532:6151:-1 numrange:3906:3907:-1 oid:26:1028:4 oidvector:30:1013:-1
  path:602:1019:-1 pg_brin_bloom_summary:4600:0:-1 pg_brin_minmax_multi_summary:4601:0:-1 pg_ddl_command:32:0:8
  pg_dependencies:3402:0:-1 pg_lsn:3220:3221:8 pg_mcv_list:5017:0:-1 pg_ndistinct:3361:0:-1 pg_node_tree:194:0:-1
  pg_snapshot:5038:5039:-1 point:600:1017:16 polygon:604:1027:-1 record:2249:2287:-1 refcursor:1790:2201:-1
  regclass:2205:2210:4 regcollation:4191:4192:4 regconfig:3734:3735:4 regdictionary:3769:3770:4
  regnamespace:4089:4090:4 regoper:2203:2208:4 regoperator:2204:2209:4 regproc:24:1008:4 regprocedure:2202:2207:4
  regrole:4096:4097:4 regtype:2206:2211:4 table_am_handler:269:0:4 text:25:1009:-1 tid:27:1010:6 time:1083:1183:8
  timestamp:1114:1115:8 timestamptz:1184:1185:8 timetz:1266:1270:12 trigger:2279:0:4 tsm_handler:3310:0:4
  tsmultirange:4533:6152:-1 tsquery:3615:3645:-1 tsrange:3908:3909:-1 tstzmultirange:4534:6153:-1
  tstzrange:3910:3911:-1 tsvector:3614:3643:-1 txid_snapshot:2970:2949:-1 unknown:705:0:-2 uuid:2950:2951:16
  varbit:1562:1563:-1 varchar:1043:1015:-1 void:2278:0:4 xid8:5069:271:8 xid:28:1011:4 xml:142:143:-1`;

/** Intl lists only one name for each zone. */
export const ZONE_NAMES = `
  Africa/Abidjan Africa/Accra Africa/Addis_Ababa Africa/Algiers Africa/Asmara Africa/Asmera Africa/Bamako
  Africa/Bangui Africa/Banjul Africa/Bissau Africa/Blantyre Africa/Brazzaville Africa/Bujumbura Africa/Cairo
  Africa/Casablanca Africa/Ceuta Africa/Conakry Africa/Dakar Africa/Dar_es_Salaam Africa/Djibouti Africa/Douala
  Africa/El_Aaiun Africa/Freetown Africa/Gaborone Africa/Harare Africa/Johannesburg Africa/Juba Africa/Kampala
  Africa/Khartoum Africa/Kigali Africa/Kinshasa Africa/Lagos Africa/Libreville Africa/Lome Africa/Luanda
  Africa/Lubumbashi Africa/Lusaka Africa/Malabo Africa/Maputo Africa/Maseru Africa/Mbabane Africa/Mogadishu
  Africa/Monrovia Africa/Nairobi Africa/Ndjamena Africa/Niamey Africa/Nouakchott Africa/Ouagadougou Africa/Porto-Novo
  Africa/Sao_Tome Africa/Timbuktu Africa/Tripoli Africa/Tunis Africa/Windhoek America/Adak America/Anchorage
  America/Anguilla America/Antigua America/Araguaina America/Argentina/Buenos_Aires America/Argentina/Catamarca
  America/Argentina/ComodRivadavia America/Argentina/Cordoba America/Argentina/Jujuy America/Argentina/La_Rioja
  America/Argentina/Mendoza America/Argentina/Rio_Gallegos America/Argentina/Salta America/Argentina/San_Juan
  America/Argentina/San_Luis America/Argentina/Tucuman America/Argentina/Ushuaia America/Aruba America/Asuncion
  America/Atikokan America/Atka America/Bahia America/Bahia_Banderas America/Barbados America/Belem America/Belize
  America/Blanc-Sablon America/Boa_Vista America/Bogota America/Boise America/Buenos_Aires America/Cambridge_Bay
  America/Campo_Grande America/Cancun America/Caracas America/Catamarca America/Cayenne America/Cayman America/Chicago
  America/Chihuahua America/Ciudad_Juarez America/Coral_Harbour America/Cordoba America/Costa_Rica America/Coyhaique
  America/Creston America/Cuiaba America/Curacao America/Danmarkshavn America/Dawson America/Dawson_Creek
  America/Denver America/Detroit America/Dominica America/Edmonton America/Eirunepe America/El_Salvador
  America/Ensenada America/Fort_Nelson America/Fort_Wayne America/Fortaleza America/Glace_Bay America/Godthab
  America/Goose_Bay America/Grand_Turk America/Grenada America/Guadeloupe America/Guatemala America/Guayaquil
  America/Guyana America/Halifax America/Havana America/Hermosillo America/Indiana/Indianapolis America/Indiana/Knox
  America/Indiana/Marengo America/Indiana/Petersburg America/Indiana/Tell_City America/Indiana/Vevay
  America/Indiana/Vincennes America/Indiana/Winamac America/Indianapolis America/Inuvik America/Iqaluit
  America/Jamaica America/Jujuy America/Juneau America/Kentucky/Louisville America/Kentucky/Monticello America/Knox_IN
  America/Kralendijk America/La_Paz America/Lima America/Los_Angeles America/Louisville America/Lower_Princes
  America/Maceio America/Managua America/Manaus America/Marigot America/Martinique America/Matamoros America/Mazatlan
  America/Mendoza America/Menominee America/Merida America/Metlakatla America/Mexico_City America/Miquelon
  America/Moncton America/Monterrey America/Montevideo America/Montreal America/Montserrat America/Nassau
  America/New_York America/Nipigon America/Nome America/Noronha America/North_Dakota/Beulah
  America/North_Dakota/Center America/North_Dakota/New_Salem America/Nuuk America/Ojinaga America/Panama
  America/Pangnirtung America/Paramaribo America/Phoenix America/Port-au-Prince America/Port_of_Spain
  America/Porto_Acre America/Porto_Velho America/Puerto_Rico America/Punta_Arenas America/Rainy_River
  America/Rankin_Inlet America/Recife America/Regina America/Resolute America/Rio_Branco America/Rosario
  America/Santa_Isabel America/Santarem America/Santiago America/Santo_Domingo America/Sao_Paulo America/Scoresbysund
  America/Shiprock America/Sitka America/St_Barthelemy America/St_Johns America/St_Kitts America/St_Lucia
  America/St_Thomas America/St_Vincent America/Swift_Current America/Tegucigalpa America/Thule America/Thunder_Bay
  America/Tijuana America/Toronto America/Tortola America/Vancouver America/Virgin America/Whitehorse America/Winnipeg
  America/Yakutat America/Yellowknife Antarctica/Casey Antarctica/Davis Antarctica/DumontDUrville Antarctica/Macquarie
  Antarctica/Mawson Antarctica/McMurdo Antarctica/Palmer Antarctica/Rothera Antarctica/South_Pole Antarctica/Syowa
  Antarctica/Troll Antarctica/Vostok Arctic/Longyearbyen Asia/Aden Asia/Almaty Asia/Amman Asia/Anadyr Asia/Aqtau
  Asia/Aqtobe Asia/Ashgabat Asia/Ashkhabad Asia/Atyrau Asia/Baghdad Asia/Bahrain Asia/Baku Asia/Bangkok Asia/Barnaul
  Asia/Beirut Asia/Bishkek Asia/Brunei Asia/Calcutta Asia/Chita Asia/Choibalsan Asia/Chongqing Asia/Chungking
  Asia/Colombo Asia/Dacca Asia/Damascus Asia/Dhaka Asia/Dili Asia/Dubai Asia/Dushanbe Asia/Famagusta Asia/Gaza
  Asia/Harbin Asia/Hebron Asia/Ho_Chi_Minh Asia/Hong_Kong Asia/Hovd Asia/Irkutsk Asia/Istanbul Asia/Jakarta
  Asia/Jayapura Asia/Jerusalem Asia/Kabul Asia/Kamchatka Asia/Karachi Asia/Kashgar Asia/Kathmandu Asia/Katmandu
  Asia/Khandyga Asia/Kolkata Asia/Krasnoyarsk Asia/Kuala_Lumpur Asia/Kuching Asia/Kuwait Asia/Macao Asia/Macau
  Asia/Magadan Asia/Makassar Asia/Manila Asia/Muscat Asia/Nicosia Asia/Novokuznetsk Asia/Novosibirsk Asia/Omsk
  Asia/Oral Asia/Phnom_Penh Asia/Pontianak Asia/Pyongyang Asia/Qatar Asia/Qostanay Asia/Qyzylorda Asia/Rangoon
  Asia/Riyadh Asia/Saigon Asia/Sakhalin Asia/Samarkand Asia/Seoul Asia/Shanghai Asia/Singapore Asia/Srednekolymsk
  Asia/Taipei Asia/Tashkent Asia/Tbilisi Asia/Tehran Asia/Tel_Aviv Asia/Thimbu Asia/Thimphu Asia/Tokyo Asia/Tomsk
  Asia/Ujung_Pandang Asia/Ulaanbaatar Asia/Ulan_Bator Asia/Urumqi Asia/Ust-Nera Asia/Vientiane Asia/Vladivostok
  Asia/Yakutsk Asia/Yangon Asia/Yekaterinburg Asia/Yerevan Atlantic/Azores Atlantic/Bermuda Atlantic/Canary
  Atlantic/Cape_Verde Atlantic/Faeroe Atlantic/Faroe Atlantic/Jan_Mayen Atlantic/Madeira Atlantic/Reykjavik
  Atlantic/South_Georgia Atlantic/St_Helena Atlantic/Stanley Australia/ACT Australia/Adelaide Australia/Brisbane
  Australia/Broken_Hill Australia/Canberra Australia/Currie Australia/Darwin Australia/Eucla Australia/Hobart
  Australia/LHI Australia/Lindeman Australia/Lord_Howe Australia/Melbourne Australia/NSW Australia/North
  Australia/Perth Australia/Queensland Australia/South Australia/Sydney Australia/Tasmania Australia/Victoria
  Australia/West Australia/Yancowinna Brazil/Acre Brazil/DeNoronha Brazil/East Brazil/West CET CST6CDT Canada/Atlantic
  Canada/Central Canada/Eastern Canada/Mountain Canada/Newfoundland Canada/Pacific Canada/Saskatchewan Canada/Yukon
  Chile/Continental Chile/EasterIsland Cuba EET EST EST5EDT Egypt Eire Etc/GMT Etc/GMT+0 Etc/GMT+1 Etc/GMT+10
  Etc/GMT+11 Etc/GMT+12 Etc/GMT+2 Etc/GMT+3 Etc/GMT+4 Etc/GMT+5 Etc/GMT+6 Etc/GMT+7 Etc/GMT+8 Etc/GMT+9 Etc/GMT-0
  Etc/GMT-1 Etc/GMT-10 Etc/GMT-11 Etc/GMT-12 Etc/GMT-13 Etc/GMT-14 Etc/GMT-2 Etc/GMT-3 Etc/GMT-4 Etc/GMT-5 Etc/GMT-6
  Etc/GMT-7 Etc/GMT-8 Etc/GMT-9 Etc/GMT0 Etc/Greenwich Etc/UCT Etc/UTC Etc/Universal Etc/Zulu Europe/Amsterdam
  Europe/Andorra Europe/Astrakhan Europe/Athens Europe/Belfast Europe/Belgrade Europe/Berlin Europe/Bratislava
  Europe/Brussels Europe/Bucharest Europe/Budapest Europe/Busingen Europe/Chisinau Europe/Copenhagen Europe/Dublin
  Europe/Gibraltar Europe/Guernsey Europe/Helsinki Europe/Isle_of_Man Europe/Istanbul Europe/Jersey Europe/Kaliningrad
  Europe/Kiev Europe/Kirov Europe/Kyiv Europe/Lisbon Europe/Ljubljana Europe/London Europe/Luxembourg Europe/Madrid
  Europe/Malta Europe/Mariehamn Europe/Minsk Europe/Monaco Europe/Moscow Europe/Nicosia Europe/Oslo Europe/Paris
  Europe/Podgorica Europe/Prague Europe/Riga Europe/Rome Europe/Samara Europe/San_Marino Europe/Sarajevo
  Europe/Saratov Europe/Simferopol Europe/Skopje Europe/Sofia Europe/Stockholm Europe/Tallinn Europe/Tirane
  Europe/Tiraspol Europe/Ulyanovsk Europe/Uzhgorod Europe/Vaduz Europe/Vatican Europe/Vienna Europe/Vilnius
  Europe/Volgograd Europe/Warsaw Europe/Zagreb Europe/Zaporozhye Europe/Zurich Factory GB GB-Eire GMT GMT+0 GMT-0 GMT0
  Greenwich HST Hongkong Iceland Indian/Antananarivo Indian/Chagos Indian/Christmas Indian/Cocos Indian/Comoro
  Indian/Kerguelen Indian/Mahe Indian/Maldives Indian/Mauritius Indian/Mayotte Indian/Reunion Iran Israel Jamaica
  Japan Kwajalein Libya MET MST MST7MDT Mexico/BajaNorte Mexico/BajaSur Mexico/General NZ NZ-CHAT Navajo PRC PST8PDT
  Pacific/Apia Pacific/Auckland Pacific/Bougainville Pacific/Chatham Pacific/Chuuk Pacific/Easter Pacific/Efate
  Pacific/Enderbury Pacific/Fakaofo Pacific/Fiji Pacific/Funafuti Pacific/Galapagos Pacific/Gambier
  Pacific/Guadalcanal Pacific/Guam Pacific/Honolulu Pacific/Johnston Pacific/Kanton Pacific/Kiritimati Pacific/Kosrae
  Pacific/Kwajalein Pacific/Majuro Pacific/Marquesas Pacific/Midway Pacific/Nauru Pacific/Niue Pacific/Norfolk
  Pacific/Noumea Pacific/Pago_Pago Pacific/Palau Pacific/Pitcairn Pacific/Pohnpei Pacific/Ponape Pacific/Port_Moresby
  Pacific/Rarotonga Pacific/Saipan Pacific/Samoa Pacific/Tahiti Pacific/Tarawa Pacific/Tongatapu Pacific/Truk
  Pacific/Wake Pacific/Wallis Pacific/Yap Poland Portugal ROC ROK Singapore Turkey UCT US/Alaska US/Aleutian
  US/Arizona US/Central US/East-Indiana US/Eastern US/Hawaii US/Indiana-Starke US/Michigan US/Mountain US/Pacific
  US/Samoa UTC Universal W-SU WET Zulu`;

/** In lower case. */
export const SETTINGS = `
  allow_alter_system allow_in_place_tablespaces allow_system_table_mods application_name archive_cleanup_command
  archive_command archive_library archive_mode archive_timeout array_nulls authentication_timeout autovacuum
  autovacuum_analyze_scale_factor autovacuum_analyze_threshold autovacuum_freeze_max_age autovacuum_max_workers
  autovacuum_multixact_freeze_max_age autovacuum_naptime autovacuum_vacuum_cost_delay autovacuum_vacuum_cost_limit
  autovacuum_vacuum_insert_scale_factor autovacuum_vacuum_insert_threshold autovacuum_vacuum_max_threshold
  autovacuum_vacuum_scale_factor autovacuum_vacuum_threshold autovacuum_work_mem autovacuum_worker_slots
  backend_flush_after backslash_quote backtrace_functions bgwriter_delay bgwriter_flush_after bgwriter_lru_maxpages
  bgwriter_lru_multiplier block_size bonjour bonjour_name bytea_output check_function_bodies
  checkpoint_completion_target checkpoint_flush_after checkpoint_timeout checkpoint_warning
  client_connection_check_interval client_encoding client_min_messages cluster_name commit_delay commit_siblings
  commit_timestamp_buffers compute_query_id config_file constraint_exclusion cpu_index_tuple_cost cpu_operator_cost
  cpu_tuple_cost createrole_self_grant cursor_tuple_fraction data_checksums data_directory data_directory_mode
  data_sync_retry datestyle deadlock_timeout debug_assertions debug_discard_caches debug_io_direct
  debug_logical_replication_streaming debug_parallel_query debug_pretty_print debug_print_parse debug_print_plan
  debug_print_rewritten default_statistics_target default_table_access_method default_tablespace
  default_text_search_config default_toast_compression default_transaction_deferrable default_transaction_isolation
  default_transaction_read_only dynamic_library_path dynamic_shared_memory_type effective_cache_size
  effective_io_concurrency enable_async_append enable_bitmapscan enable_distinct_reordering enable_gathermerge
  enable_group_by_reordering enable_hashagg enable_hashjoin enable_incremental_sort enable_indexonlyscan
  enable_indexscan enable_material enable_memoize enable_mergejoin enable_nestloop enable_parallel_append
  enable_parallel_hash enable_partition_pruning enable_partitionwise_aggregate enable_partitionwise_join
  enable_presorted_aggregate enable_self_join_elimination enable_seqscan enable_sort enable_tidscan
  escape_string_warning event_source event_triggers exit_on_error extension_control_path external_pid_file
  extra_float_digits file_copy_method file_extend_method from_collapse_limit fsync full_page_writes geqo geqo_effort
  geqo_generations geqo_pool_size geqo_seed geqo_selection_bias geqo_threshold gin_fuzzy_search_limit
  gin_pending_list_limit gss_accept_delegation hash_mem_multiplier hba_file hot_standby hot_standby_feedback
  huge_page_size huge_pages huge_pages_status icu_validation_level ident_file idle_in_transaction_session_timeout
  idle_replication_slot_timeout idle_session_timeout ignore_checksum_failure ignore_invalid_pages
  ignore_system_indexes in_hot_standby integer_datetimes intervalstyle io_combine_limit io_max_combine_limit
  io_max_concurrency io_method io_workers jit jit_above_cost jit_debugging_support jit_dump_bitcode jit_expressions
  jit_inline_above_cost jit_optimize_above_cost jit_profiling_support jit_provider jit_tuple_deforming
  join_collapse_limit krb_caseins_users krb_server_keyfile lc_messages lc_monetary lc_numeric lc_time listen_addresses
  lo_compat_privileges local_preload_libraries lock_timeout log_autovacuum_min_duration log_checkpoints
  log_connections log_destination log_directory log_disconnections log_duration log_error_verbosity log_executor_stats
  log_file_mode log_filename log_hostname log_line_prefix log_lock_failures log_lock_waits log_min_duration_sample
  log_min_duration_statement log_min_error_statement log_min_messages log_parameter_max_length
  log_parameter_max_length_on_error log_parser_stats log_planner_stats log_recovery_conflict_waits
  log_replication_commands log_rotation_age log_rotation_size log_startup_progress_interval log_statement
  log_statement_sample_rate log_statement_stats log_temp_files log_timezone log_transaction_sample_rate
  log_truncate_on_rotation logging_collector logical_decoding_work_mem maintenance_io_concurrency maintenance_work_mem
  max_active_replication_origins max_connections max_files_per_process max_function_args max_identifier_length
  max_index_keys max_locks_per_transaction max_logical_replication_workers max_notify_queue_pages
  max_parallel_apply_workers_per_subscription max_parallel_maintenance_workers max_parallel_workers
  max_parallel_workers_per_gather max_pred_locks_per_page max_pred_locks_per_relation max_pred_locks_per_transaction
  max_prepared_transactions max_replication_slots max_slot_wal_keep_size max_stack_depth max_standby_archive_delay
  max_standby_streaming_delay max_sync_workers_per_subscription max_wal_senders max_wal_size max_worker_processes
  md5_password_warnings min_dynamic_shared_memory min_parallel_index_scan_size min_parallel_table_scan_size
  min_wal_size multixact_member_buffers multixact_offset_buffers notify_buffers num_os_semaphores
  oauth_validator_libraries output_plugin_libraries parallel_leader_participation parallel_setup_cost
  parallel_tuple_cost password_encryption plan_cache_mode port post_auth_delay pre_auth_delay primary_conninfo
  primary_slot_name quote_all_identifiers random_page_cost recovery_end_command recovery_init_sync_method
  recovery_min_apply_delay recovery_prefetch recovery_target recovery_target_action recovery_target_inclusive
  recovery_target_lsn recovery_target_name recovery_target_time recovery_target_timeline recovery_target_xid
  recursive_worktable_factor remove_temp_files_after_crash reserved_connections restart_after_crash restore_command
  restrict_nonsystem_relation_kind row_security scram_iterations search_path segment_size send_abort_for_crash
  send_abort_for_kill seq_page_cost serializable_buffers server_encoding server_version server_version_num
  session_preload_libraries session_replication_role shared_buffers shared_memory_size
  shared_memory_size_in_huge_pages shared_memory_type shared_preload_libraries ssl ssl_ca_file ssl_cert_file
  ssl_ciphers ssl_crl_dir ssl_crl_file ssl_dh_params_file ssl_groups ssl_key_file ssl_library ssl_max_protocol_version
  ssl_min_protocol_version ssl_passphrase_command ssl_passphrase_command_supports_reload ssl_prefer_server_ciphers
  ssl_tls13_ciphers standard_conforming_strings statement_timeout stats_fetch_consistency subtransaction_buffers
  summarize_wal superuser_reserved_connections sync_replication_slots synchronize_seqscans synchronized_standby_slots
  synchronous_commit synchronous_standby_names syslog_facility syslog_ident syslog_sequence_numbers
  syslog_split_messages tcp_keepalives_count tcp_keepalives_idle tcp_keepalives_interval tcp_user_timeout temp_buffers
  temp_file_limit temp_tablespaces timezone timezone_abbreviations trace_connection_negotiation trace_notify
  trace_sort track_activities track_activity_query_size track_commit_timestamp track_cost_delay_timing track_counts
  track_functions track_io_timing track_wal_io_timing transaction_buffers transaction_deferrable transaction_isolation
  transaction_read_only transaction_timeout transform_null_equals unix_socket_directories unix_socket_group
  unix_socket_permissions update_process_title vacuum_buffer_usage_limit vacuum_cost_delay vacuum_cost_limit
  vacuum_cost_page_dirty vacuum_cost_page_hit vacuum_cost_page_miss vacuum_failsafe_age vacuum_freeze_min_age
  vacuum_freeze_table_age vacuum_max_eager_freeze_failure_rate vacuum_multixact_failsafe_age
  vacuum_multixact_freeze_min_age vacuum_multixact_freeze_table_age vacuum_truncate wal_block_size wal_buffers
  wal_compression wal_consistency_checking wal_decode_buffer_size wal_init_zero wal_keep_size wal_level wal_log_hints
  wal_receiver_create_temp_slot wal_receiver_status_interval wal_receiver_timeout wal_recycle
  wal_retrieve_retry_interval wal_segment_size wal_sender_timeout wal_skip_threshold wal_summary_keep_time
  wal_sync_method wal_writer_delay wal_writer_flush_after work_mem xmlbinary xmloption zero_damaged_pages`;
