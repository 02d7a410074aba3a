const RULES = `BAD_EMBEDDABLE BAD_INHERITANCE BAD_JOIN_COLUMN BAD_KEY BAD_ORDER BAD_OVERRIDE BAD_TARGET BAD_VERSION
  DUPLICATE_COLUMN DUPLICATE_INDEX DUPLICATE_TABLE MISSING_KEY ORM3_REJECTS PROPERTY_TYPE QUOTING_DIFFERS SIDES_DISAGREE
  UNKNOWN_COLUMN UNKNOWN_TARGET UNKNOWN_TYPE UNUSABLE_NAME`.split(/\s+/);

/** A configuration under which a model can be written whose parts do not fit together, as a random one's do not. */
export const WITHOUT_RULES = {
  'rules.skipper.cfg.xml': `<skipper-configuration><global-configuration><application-settings>
    ${RULES.map((code) => `<setting name="Validate/${code}" value="off"/>`).join('')}
  </application-settings></global-configuration></skipper-configuration>`,
};
