import { storeFile } from '../support/admin.js';
import { storeSuite } from '../support/store-suite.js';

storeSuite(storeFile);
